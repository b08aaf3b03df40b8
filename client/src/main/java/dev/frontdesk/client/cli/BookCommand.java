package dev.frontdesk.client.cli;

import dev.frontdesk.client.Driver;
import dev.frontdesk.client.MissingAnswerException;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Property;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "book",
    sortOptions = false,
    description = "Book an appointment by answering the server's questions.")
final class BookCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Answer a question beforehand, as in --set doctor=jane.")
  Map<String, String> answers = new LinkedHashMap<>();

  @Option(
      names = "--first",
      description = "Take the first option wherever a required answer is missing.")
  boolean first;

  @Option(
      names = "--repeat",
      paramLabel = "VISITS",
      description = "Book a series of this many visits. At a terminal, its dates are shown first.")
  @Nullable Integer repeat;

  @Option(
      names = "--every-weeks",
      paramLabel = "WEEKS",
      description = "The weeks from one visit of a series to the next. Default: 1.")
  @Nullable Integer everyWeeks;

  @Option(
      names = "--skip-clashes",
      description = "Book a series' free dates even if others are not free.")
  boolean skipClashes;

  @Option(names = "--preview", description = "Show a series' dates, and book nothing.")
  boolean preview;

  @Option(
      names = "--squeeze-in",
      description =
          "Book on top of the doctor's other visits. For staff, where the clinic allows it.")
  boolean squeezeIn;

  @Mixin ServerOptions server = new ServerOptions();

  BookCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Map<String, String> given = given();
    PresetDriver presets = first ? PresetDriver.orFirst(given) : PresetDriver.of(given);
    // A script that gives answers must fail for a missing one, and never wait for input.
    boolean asks = !first && (terminal.attended() || answers.isEmpty());
    try {
      Resource start = server.signedIn(terminal).home().follow("start-booking");
      Driver answering = asks ? new InteractiveDriver(terminal, presets) : presets;
      show(
          start.converse(
              new ConfirmingDriver(
                  terminal, answering, given, asks && terminal.attended(), server.json)));
    } catch (RefusedException refusal) {
      if (server.json) {
        terminal.result(refusal.wayOn().json());
      }
      SeriesDates.in(refusal.wayOn()).clashes().forEach(terminal::say);
      throw refusal;
    } catch (MissingAnswerException missing) {
      throw explained(missing);
    }
    presets
        .unused()
        .forEach(
            name ->
                terminal.say(
                    "The server never asked for \"" + name + "\", so that answer was not used."));
  }

  /** The answers of --set, with those that have an option of their own. */
  private Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>(answers);
    if (repeat != null) {
      given.put(ConfirmingDriver.REPEAT, repeat.toString());
    }
    if (everyWeeks != null) {
      given.put("everyWeeks", everyWeeks.toString());
    }
    if (skipClashes) {
      given.put(ConfirmingDriver.ON_CLASH, "skip");
    }
    if (preview) {
      given.put(ConfirmingDriver.PREVIEW, "true");
    }
    if (squeezeIn) {
      given.put(ConfirmingDriver.SQUEEZE_IN, "true");
    }
    if (given.getOrDefault(ConfirmingDriver.REPEAT, "").isBlank()
        && Stream.of("everyWeeks", ConfirmingDriver.ON_CLASH, ConfirmingDriver.PREVIEW)
            .anyMatch(given::containsKey)) {
      throw new CommandFailure(
          ExitCode.USAGE, "--every-weeks, --skip-clashes and --preview need --repeat.");
    }
    return given;
  }

  private CommandFailure explained(MissingAnswerException missing) {
    Property field = missing.field();
    String set = "--set " + field.name() + "=";
    if (!field.options().isEmpty() && !first) {
      return new CommandFailure(
          ExitCode.USAGE,
          "%s Give --first, or a value as in %s%s"
              .formatted(missing.getMessage(), set, field.options().get(0).value()));
    }
    return new CommandFailure(
        ExitCode.USAGE,
        "%s The server offers no choice. Give %sVALUE".formatted(missing.getMessage(), set));
  }

  private void show(Resource booking) {
    if (server.json) {
      terminal.result(booking.json());
    } else {
      BookingPrinter.print(booking, terminal);
    }
  }
}
