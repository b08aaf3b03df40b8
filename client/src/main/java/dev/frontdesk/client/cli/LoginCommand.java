package dev.frontdesk.client.cli;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.TokenEndpoint;
import dev.frontdesk.client.Tokens;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "login",
    sortOptions = false,
    description =
        "Sign in, in a browser or with --username by password, and keep the token for other"
            + " commands.")
final class LoginCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--no-browser",
      description = "Print the address to sign in at, and start no browser.")
  boolean noBrowser;

  @Mixin ServerOptions server = new ServerOptions();

  LoginCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    FrontdeskClient client = server.anonymous(terminal);
    Tokens tokens = tokens(client);
    Resource account = client.withToken(tokens.accessToken()).home().follow("my-account");
    TokenFile file = server.tokenFile(terminal);
    file.write(tokens);
    if (server.json) {
      terminal.result(account.json());
    } else {
      terminal.result(
          "Signed in as "
              + account.text("name")
              + " ("
              + account.text("username")
              + "). The token is in "
              + file.path());
    }
  }

  private Tokens tokens(FrontdeskClient client) {
    if (server.token != null) {
      server.signedIn(terminal);
      return new Tokens(server.token.strip(), null, Duration.ZERO, "");
    }
    TokenEndpoint endpoint = client.tokenEndpoint();
    String username = server.username;
    if (username == null) {
      return BrowserSignIn.run(endpoint, terminal, terminal.attended() && !noBrowser);
    }
    if (!endpoint.takesPasswords()) {
      throw new CommandFailure(
          ExitCode.NOT_SIGNED_IN,
          "This server takes no passwords from programs. Leave out --username to sign in with a"
              + " browser.");
    }
    return endpoint.password(username, ServerOptions.password(username, terminal));
  }
}
