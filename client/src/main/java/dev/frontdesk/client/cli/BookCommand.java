package dev.frontdesk.client.cli;

import dev.frontdesk.client.MissingAnswerException;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Property;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "book",
    sortOptions = false,
    description = "Book an appointment by answering the server's questions.")
final class BookCommand implements Runnable {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm (xxx)", Locale.ENGLISH);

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

  @Mixin ServerOptions server = new ServerOptions();

  BookCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    PresetDriver presets = first ? PresetDriver.orFirst(answers) : PresetDriver.of(answers);
    // A script that gives answers must fail for a missing one, and never wait for input.
    boolean asks = !first && (terminal.attended() || answers.isEmpty());
    try {
      Resource start = server.signedIn(terminal).home().follow("start-booking");
      show(start.converse(asks ? new InteractiveDriver(terminal, presets) : presets));
    } catch (RefusedException refusal) {
      if (server.json) {
        terminal.result(refusal.wayOn().json());
      }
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
      return;
    }
    terminal.result(
        "%s: %s for %s with %s, %s"
            .formatted(
                booking.text("status"),
                booking.text("visitTypeName"),
                booking.text("patientName"),
                booking.text("doctorName"),
                WHEN.format(OffsetDateTime.parse(booking.text("start")))));
    terminal.result(booking.url().toString());
  }
}
