package dev.frontdesk.client.cli;

import dev.frontdesk.client.FrontdeskClient;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every client command shares: which server, as whom, and in what output. */
final class ServerOptions {
  private static final String DEFAULT_URL = "http://localhost:8080";

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server's root. Default: FRONTDESK_URL, or " + DEFAULT_URL + ".")
  @Nullable String url;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      description = "An access token. Default: FRONTDESK_TOKEN.")
  @Nullable String token;

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description =
          "Sign in as this account, with the password from FRONTDESK_PASSWORD or a prompt.")
  @Nullable String username;

  @Option(names = "--json", description = "Print the last document as JSON.")
  boolean json;

  FrontdeskClient anonymous(Terminal terminal) {
    String root =
        Optional.ofNullable(url).or(() -> terminal.variable("FRONTDESK_URL")).orElse(DEFAULT_URL);
    try {
      return FrontdeskClient.at(URI.create(root));
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          ExitCode.USAGE, "\"" + root + "\" is not a URL such as " + DEFAULT_URL + ".");
    }
  }

  FrontdeskClient signedIn(Terminal terminal) {
    FrontdeskClient client = anonymous(terminal);
    // What is typed on the command line wins over what the environment holds.
    Optional<String> given =
        Optional.ofNullable(token)
            .or(() -> username == null ? terminal.variable("FRONTDESK_TOKEN") : Optional.empty());
    if (given.isEmpty()) {
      return byPassword(client, terminal);
    }
    try {
      return client.withToken(given.get().strip());
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.USAGE, String.valueOf(e.getMessage()));
    }
  }

  private FrontdeskClient byPassword(FrontdeskClient client, Terminal terminal) {
    if (!client.tokenEndpoint().takesPasswords()) {
      throw notSignedIn(
          "This server takes no passwords from programs. Give --token or set FRONTDESK_TOKEN.");
    }
    String name =
        Optional.ofNullable(username)
            .or(() -> terminal.attended() ? terminal.ask("Username") : Optional.empty())
            .orElseThrow(
                () ->
                    notSignedIn(
                        "Say who is calling: give --token, or --username with FRONTDESK_PASSWORD"
                            + " set."));
    String password =
        terminal
            .variable("FRONTDESK_PASSWORD")
            .or(() -> terminal.askSecret("Password"))
            .orElseThrow(
                () ->
                    notSignedIn("There is no password for " + name + ". Set FRONTDESK_PASSWORD."));
    return client.signIn(name, password);
  }

  private static CommandFailure notSignedIn(String message) {
    return new CommandFailure(ExitCode.NOT_SIGNED_IN, message);
  }
}
