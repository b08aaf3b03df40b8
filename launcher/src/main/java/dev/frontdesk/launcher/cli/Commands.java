package dev.frontdesk.launcher.cli;

import dev.frontdesk.launcher.process.LaunchException;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs one of several commands. A mistake or a failure is one line on standard error. */
@Command(name = "frontdesk")
public final class Commands {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Commands() {}

  public static void main(String[] arguments) {
    System.exit(run(arguments, new UpCommand(), new BackupCommand(), new RestoreCommand()));
  }

  public static int run(String[] arguments, Object... commands) {
    CommandLine line = new CommandLine(new Commands());
    Stream.of(commands).forEach(line::addSubcommand);
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (mistake, given) -> {
              String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
              System.err.println(mistake.getMessage() + ". See `" + command + " --help`.");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof LaunchException)) {
                throw failure;
              }
              System.err.println(failure.getMessage());
              return CommandLine.ExitCode.SOFTWARE;
            })
        .execute(arguments);
  }

  /** What to type to run a command: the script's name, as a checkout or an archive has it. */
  static String script() {
    return System.getProperty("frontdesk.command", "./frontdesk");
  }

  /** The checkout or the unpacked archive that the script is in. */
  public static Path home() {
    return Path.of(System.getProperty("frontdesk.project", "."));
  }
}
