package dev.frontdesk.client.cli;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.UnreachableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of the commands that talk to a server. */
@Command(
    name = "frontdesk",
    description = "Appointment booking for clinics.",
    footer =
        "%nTo run a server: up, backup, restore. To try one out: bench, drill.%nEvery command takes"
            + " --help.")
public final class CommandLineClient {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private CommandLineClient() {}

  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofThisProcess(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    return new CommandLine(new CommandLineClient())
        .addSubcommand(new BookCommand(terminal))
        .addSubcommand(new BrowseCommand(terminal))
        .addSubcommand(new LoginCommand(terminal))
        .addSubcommand(new LogoutCommand(terminal))
        .addSubcommand(new McpCommand(terminal.forProtocol()))
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((mistake, given) -> misused(mistake, terminal))
        .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal))
        .execute(arguments);
  }

  private static int misused(ParameterException mistake, Terminal terminal) {
    terminal.say(
        mistake.getMessage()
            + ". See `"
            + mistake.getCommandLine().getCommandSpec().qualifiedName()
            + " --help`.");
    return ExitCode.USAGE.number();
  }

  private static int failed(Exception failure, Terminal terminal) throws Exception {
    ExitCode exitCode;
    if (failure instanceof CommandFailure ours) {
      exitCode = ours.exitCode();
    } else if (failure instanceof ClientException clients) {
      exitCode = ExitCode.of(clients);
    } else {
      throw failure;
    }
    terminal.say(
        failure.getMessage()
            + (failure instanceof UnreachableException
                ? " Is `frontdesk up` running, and is --url right?"
                : ""));
    return exitCode.number();
  }
}
