package dev.frontdesk.client.cli;

import dev.frontdesk.client.FrontdeskClient;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every client command shares: which server, as whom, and in what output. */
final class ServerOptions {
  private static final String DEFAULT_URL = "http://localhost:8080";
  private static final String ACCESS_KEY_PREFIX = "fdk_";

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server's root. Default: FRONTDESK_URL, or " + DEFAULT_URL + ".")
  @Nullable String url;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description =
          "An access token or an access key. Default: FRONTDESK_TOKEN, or FRONTDESK_ACCESS_KEY.")
  @Nullable String token;

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description =
          "Sign in as this account, with the password from FRONTDESK_PASSWORD or a prompt.")
  @Nullable String username;

  @Option(names = "--json", description = "Print the last document as JSON.")
  boolean json;

  @Option(
      names = "--trust",
      paramLabel = "URL",
      description =
          "Another origin that may be given the token, as when a service has moved to its own.")
  List<String> trusted = new ArrayList<>();

  FrontdeskClient anonymous(Terminal terminal) {
    FrontdeskClient client = FrontdeskClient.at(root(terminal));
    for (String origin : trusted) {
      client = client.trusting(parse(origin));
    }
    return client;
  }

  TokenFile tokenFile(Terminal terminal) {
    return new TokenFile(terminal, root(terminal));
  }

  FrontdeskClient signedIn(Terminal terminal) {
    FrontdeskClient client = anonymous(terminal);
    return withKnownToken(client, terminal).orElseGet(() -> byPassword(client, terminal));
  }

  /** Anonymous, unless there is a token or a username. */
  FrontdeskClient signedInIfPossible(Terminal terminal) {
    FrontdeskClient client = anonymous(terminal);
    return withKnownToken(client, terminal)
        .orElseGet(() -> username == null ? client : byPassword(client, terminal));
  }

  /**
   * For a command that runs for days. Each client has what login has kept at that time, since other
   * commands renew it, and the person may sign in or out meanwhile.
   */
  Supplier<FrontdeskClient> lasting(Terminal terminal) {
    FrontdeskClient client = anonymous(terminal);
    if (token == null && username != null) {
      FrontdeskClient signedIn = byPassword(client, terminal);
      return () -> signedIn;
    }
    return () -> withKnownToken(client, terminal).orElse(client);
  }

  static String password(String name, Terminal terminal) {
    return terminal
        .variable("FRONTDESK_PASSWORD")
        .or(() -> terminal.askSecret("Password"))
        .orElseThrow(
            () -> notSignedIn("There is no password for " + name + ". Set FRONTDESK_PASSWORD."));
  }

  /** The command line wins over the environment, and that over what login has kept. */
  private Optional<FrontdeskClient> withKnownToken(FrontdeskClient client, Terminal terminal) {
    if (token == null && username != null) {
      return Optional.empty();
    }
    TokenFile file = tokenFile(terminal);
    try {
      return Optional.ofNullable(token)
          .or(() -> terminal.variable("FRONTDESK_TOKEN"))
          .map(String::strip)
          .map(
              given ->
                  given.startsWith(ACCESS_KEY_PREFIX)
                      ? client.withAccessKey(given)
                      : client.withToken(given))
          .or(
              () ->
                  terminal
                      .variable("FRONTDESK_ACCESS_KEY")
                      .map(String::strip)
                      .map(client::withAccessKey))
          .or(() -> file.read().map(saved -> client.withTokens(file.source(saved, client))));
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.USAGE, String.valueOf(e.getMessage()));
    }
  }

  private URI root(Terminal terminal) {
    return parse(
        Optional.ofNullable(url).or(() -> terminal.variable("FRONTDESK_URL")).orElse(DEFAULT_URL));
  }

  private static URI parse(String text) {
    try {
      URI parsed = URI.create(text);
      if (FrontdeskClient.canReach(parsed)) {
        return parsed;
      }
    } catch (IllegalArgumentException e) {
      throw notAUrl(text);
    }
    throw notAUrl(text);
  }

  private static CommandFailure notAUrl(String text) {
    return new CommandFailure(
        ExitCode.USAGE, "\"" + text + "\" is not a URL such as " + DEFAULT_URL + ".");
  }

  private FrontdeskClient byPassword(FrontdeskClient client, Terminal terminal) {
    if (!client.tokenEndpoint().takesPasswords()) {
      throw notSignedIn(
          "This server takes no passwords from programs. Run `frontdesk login`, or give --token.");
    }
    String name =
        Optional.ofNullable(username)
            .or(() -> terminal.attended() ? terminal.ask("Username") : Optional.empty())
            .orElseThrow(
                () ->
                    notSignedIn(
                        "Say who is calling: run `frontdesk login`, or give --token, or --username"
                            + " with FRONTDESK_PASSWORD set."));
    return client.signIn(name, password(name, terminal));
  }

  private static CommandFailure notSignedIn(String message) {
    return new CommandFailure(ExitCode.NOT_SIGNED_IN, message);
  }
}
