package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Property;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The tools that book and move a visit, each by a conversation. The server recognises a repeat of
 * each.
 */
final class BookingTools {

  static final Argument START =
      Argument.text(
          "start",
          "A start from find_free_times, such as 2027-01-05T10:15:00+01:00. Without an offset it"
              + " is the clinic's time.");

  static final Argument VISIT =
      Argument.text("visit", "The visit's id, as in list_my_visits.").asRequired();
  private static final Argument DOCTOR = Argument.text("doctor", "A doctor's id or name, or any.");
  private static final Argument NEW_DOCTOR =
      Argument.text("doctor", "Another doctor's id or name. By default the doctor stays.");
  private static final Argument REASON = Argument.text("reason", "Why the patient is coming.");
  static final Argument ANSWERS =
      Argument.texts("answers", "Answers to the questions of an earlier result, by their name.");

  static final Tool BOOK =
      new Tool(
          "book_visit",
          "Book a visit",
          "Books one visit. Give what you know. If the clinic needs more, nothing is booked, and"
              + " the result has status needs-answers with the open questions and their choices."
              + " Repeating a call books nothing more.",
          Tool.Effect.ADDS,
          List.of(
              DOCTOR,
              Argument.VISIT_TYPE,
              START,
              Argument.PATIENT,
              Argument.CLINIC,
              REASON,
              ANSWERS),
          BookingTools::book);

  static final Tool MOVE =
      new Tool(
          "move_visit",
          "Move a visit",
          "Moves a visit to another time or doctor, and gives up its old time. Without start, it"
              + " lists free ones. If the result's status is requested, the clinic has yet to"
              + " approve it.",
          Tool.Effect.GIVES_UP,
          List.of(VISIT, START, NEW_DOCTOR, ANSWERS),
          BookingTools::move);

  private BookingTools() {}

  static boolean isArgument(String name) {
    return name.equals(AssistantDriver.SLOT)
        || BOOK.arguments().stream().anyMatch(argument -> argument.name().equals(name));
  }

  private static ObjectNode book(Resource home, Arguments given) {
    Resource start = home.follow("start-booking");
    Map<String, String> answers =
        answers(
            given, DOCTOR, Argument.VISIT_TYPE, START, Argument.PATIENT, Argument.CLINIC, REASON);
    answers.computeIfPresent("clinic", (name, text) -> Lookup.clinic(home, Optional.of(text)).id());
    // The server fills in the clinic if the caller has only one.
    Optional<String> only = start.form(Question.FORM).property("clinic").flatMap(Property::value);
    Optional<String> clinic = Optional.ofNullable(answers.get("clinic")).or(() -> only);
    if (only.isPresent() && !only.equals(clinic)) {
      throw new ToolFailure("forbidden", "This sign-in books only at its own clinic.");
    }
    answers.computeIfPresent("doctor", (name, text) -> Lookup.doctorIdOrAny(home, text, clinic));
    AssistantDriver driver =
        new AssistantDriver(
            answers,
            step ->
                NearTimes.of(
                    home, step, step.property("visitType").flatMap(Property::value), answers));
    Resource booking;
    try {
      booking = start.converse(driver);
    } catch (ToolFailure failure) {
      throw OwnVisitAtTime.addTo(failure, home, answers);
    }
    return booking.status() == HttpURLConnection.HTTP_CREATED
        ? Summaries.changedVisit(booking)
        : bookedBefore(booking, driver, Optional.ofNullable(answers.get(REASON.name())));
  }

  /** The server takes the call for a repeat, and ignores the rest. But it may correct an answer. */
  private static ObjectNode bookedBefore(
      Resource found, AssistantDriver driver, Optional<String> reason) {
    if (found.hasLink("replaces")) {
      return Summaries.changedVisit(found).put("wasBookedBefore", true);
    }
    Resource booking = found.hasForm("confirm") ? found.submit("confirm") : found;
    Map<String, String> corrected = driver.answersMissingFrom(booking);
    if (!corrected.isEmpty()) {
      booking = booking.submit("answer", corrected);
    }
    if (reason.isPresent() && !reason.equals(booking.document().text("reason"))) {
      booking = booking.submit("update", Map.of("reason", reason.get()));
    }
    return Summaries.changedVisit(booking).put("wasBookedBefore", true);
  }

  private static ObjectNode move(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(VISIT));
    Map<String, String> answers = answers(given, START, NEW_DOCTOR);
    answers.computeIfPresent(
        "doctor",
        (name, text) -> Lookup.doctor(home, text, Optional.of(visit.follow("clinic").id())).id());
    Resource step = visit.follow("reschedule");
    // Without a time, the answer is the step again with that doctor's times.
    if (answers.containsKey("doctor") && !answers.containsKey(AssistantDriver.SLOT)) {
      step = step.submit(Question.FORM, Map.of("doctor", answers.get("doctor")));
    }
    return Summaries.changedVisit(
        step.converse(
            new AssistantDriver(
                answers,
                form ->
                    NearTimes.of(
                        home,
                        form,
                        Summaries.linked(visit, "visit-type").map(Resource::id),
                        answers))));
  }

  /**
   * The arguments, and over them the later answers, under the names of the conversation's fields.
   */
  private static Map<String, String> answers(Arguments given, Argument... arguments) {
    Map<String, String> answers = given.values(arguments);
    answers.putAll(given.texts(ANSWERS));
    Optional.ofNullable(answers.remove(START.name()))
        .ifPresent(time -> answers.put(AssistantDriver.SLOT, time));
    return answers;
  }
}
