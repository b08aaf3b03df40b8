package dev.frontdesk.client.cli;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.mcp.ToolFailure;
import dev.frontdesk.client.mcp.ToolServer;
import java.time.Duration;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "mcp",
    sortOptions = false,
    description = "Serve tools for an AI assistant, on standard input and output.")
final class McpCommand implements Runnable {

  /** An assistant waits for its first answer, so a server that is away must not hold that up. */
  private static final Duration FIRST_LOOK = Duration.ofSeconds(5);

  private final Terminal terminal;

  @Option(names = "--read-only", description = "Leave out the tools that book, move or cancel.")
  boolean readOnly;

  @Mixin ServerOptions server = new ServerOptions();

  McpCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Supplier<FrontdeskClient> client = server.lasting(terminal);
    new ToolServer(
            work -> {
              try {
                return work.apply(client.get().home());
              } catch (CommandFailure failure) {
                throw new ToolFailure(
                    ToolFailure.NOT_SIGNED_IN, String.valueOf(failure.getMessage()));
              }
            })
        .serve(terminal.in(), terminal.out(), readOnly, mayBeStaff(client), version());
  }

  /** Someone who signs in later may be staff, so only a known patient goes without their tools. */
  private boolean mayBeStaff(Supplier<FrontdeskClient> client) {
    try {
      Resource home = client.get().withTimeout(FIRST_LOOK).withPatience(Duration.ZERO).home();
      if (home.hasLink("my-account") || home.hasLink("bookings")) {
        return ToolServer.isOfStaff(home);
      }
      terminal.say("Nobody is signed in. Run `frontdesk login`, or set FRONTDESK_ACCESS_KEY.");
    } catch (ClientException | CommandFailure failure) {
      terminal.say(failure.getMessage() + " Each call will try again.");
    }
    return true;
  }

  private static String version() {
    return requireNonNullElse(McpCommand.class.getPackage().getImplementationVersion(), "unknown");
  }
}
