package dev.frontdesk.client.cli;

import dev.frontdesk.client.ClientException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "logout",
    sortOptions = false,
    description = "End the sign-in that login made, and forget its token.")
final class LogoutCommand implements Runnable {
  private final Terminal terminal;

  @Mixin ServerOptions server = new ServerOptions();

  LogoutCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    TokenFile file = server.tokenFile(terminal);
    Optional<TokenFile.Saved> saved = file.read();
    // Whoever leaves a computer must not stay signed in there just because the server is down.
    file.delete();
    try {
      saved
          .map(TokenFile.Saved::refreshToken)
          .ifPresent(token -> server.anonymous(terminal).tokenEndpoint().revoke(token));
    } catch (ClientException e) {
      throw new CommandFailure(
          ExitCode.of(e),
          "The token is gone from this computer, but the server was not told. " + e.getMessage());
    }
    terminal.say(saved.isPresent() ? "Signed out." : "You were not signed in.");
  }
}
