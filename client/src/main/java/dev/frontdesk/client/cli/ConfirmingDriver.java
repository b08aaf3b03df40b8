package dev.frontdesk.client.cli;

import dev.frontdesk.client.Driver;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.Question;
import java.util.HashMap;
import java.util.Map;

/**
 * Stands between another driver and the last step, where that books a series or a squeeze-in. It
 * asks nothing about any other booking.
 */
final class ConfirmingDriver implements Driver {
  static final String REPEAT = "repeat";
  static final String ON_CLASH = "onClash";
  static final String PREVIEW = "preview";
  static final String SQUEEZE_IN = "squeezeIn";

  private final Terminal terminal;
  private final Driver answering;
  private final Map<String, String> presets;
  private final boolean asks;
  private final boolean json;

  /**
   * @param asks whether a person confirms. For a script, its options are the confirmation
   * @param json whether a preview is printed as its document
   */
  ConfirmingDriver(
      Terminal terminal,
      Driver answering,
      Map<String, String> presets,
      boolean asks,
      boolean json) {
    this.terminal = terminal;
    this.answering = answering;
    this.presets = presets;
    this.asks = asks;
    this.json = json;
  }

  @Override
  public Move next(Question question) {
    SeriesDates dates = SeriesDates.in(question.resource());
    if (!dates.rows().isEmpty()) {
      return decide(question, dates);
    }
    if (question.form().property("slot").isEmpty()) {
      return answering.next(question);
    }
    // Or the server would book one plain visit, which is not what was asked for.
    requireOffered(
        question,
        presets.containsKey(REPEAT),
        REPEAT,
        "You cannot book this kind of visit as a series.");
    requireOffered(
        question,
        isSet(SQUEEZE_IN),
        SQUEEZE_IN,
        "You cannot squeeze in this kind of visit at this clinic.");
    Move move = answering.next(question);
    if (!(move instanceof Move.Answer answer)) {
      return move;
    }
    if (isSet(SQUEEZE_IN)) {
      terminal.say(
          "A squeeze-in books the doctor twice, or past the day's limit. It is marked in the diary"
              + " and in the history.");
      if (asks) {
        confirm("Squeeze it in?");
      }
    }
    Map<String, String> values = new HashMap<>(answer.values());
    if (presets.containsKey(REPEAT) && asks) {
      values.put(PREVIEW, "true");
    }
    return new Move.Answer(values);
  }

  /** The step holds all that was sent, so only what to do about clashes is added. */
  private Move decide(Question question, SeriesDates dates) {
    if (isSet(PREVIEW) && question.refusal().isEmpty()) {
      if (json) {
        terminal.result(question.resource().json());
      } else {
        dates.lines().forEach(terminal::result);
      }
      throw nothingBooked(ExitCode.DONE);
    }
    if (!asks) {
      throw question
          .refusal()
          .<RuntimeException>map(refusal -> refusal)
          .orElseGet(() -> nothingBooked(ExitCode.REFUSED));
    }
    question.refusal().ifPresent(refusal -> terminal.say(refusal.problem().detail()));
    dates.lines().forEach(terminal::say);
    if (dates.free() == 0) {
      throw nothingBooked(ExitCode.REFUSED);
    }
    boolean allFree = dates.clashes().isEmpty();
    confirm(
        allFree
            ? "Book all %d visits?".formatted(dates.free())
            : "Book the free dates (%d) and skip the others?".formatted(dates.free()));
    return new Move.Answer(Map.of(ON_CLASH, allFree ? "refuse" : "skip"));
  }

  private void confirm(String question) {
    if (terminal.ask(question + " (y/N)").filter(typed -> typed.matches("(?i)y|yes")).isEmpty()) {
      throw nothingBooked(ExitCode.REFUSED);
    }
  }

  /** By the spellings that the server takes. */
  private boolean isSet(String flag) {
    return presets.getOrDefault(flag, "").strip().matches("(?i)true|yes|on|1");
  }

  private static void requireOffered(
      Question question, boolean wanted, String field, String reason) {
    if (wanted && question.form().property(field).isEmpty()) {
      throw new CommandFailure(ExitCode.REFUSED, reason + " Nothing was booked.");
    }
  }

  private static CommandFailure nothingBooked(ExitCode exitCode) {
    return new CommandFailure(exitCode, "Nothing was booked.");
  }
}
