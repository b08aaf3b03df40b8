package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tools that make and change a visit. The server recognises a repeat of each. */
final class BookingTools {

  static final Argument START =
      Argument.text(
          "start",
          "A start from find_free_times, such as 2027-01-05T10:15:00+01:00. Without an offset it"
              + " is the clinic's time.");

  private static final Argument VISIT =
      Argument.text("visit", "The visit's id, as in list_my_visits.").asRequired();
  private static final Argument DOCTOR = Argument.text("doctor", "A doctor's id or name, or any.");
  private static final Argument NEW_DOCTOR =
      Argument.text("doctor", "Another doctor's id or name. By default the doctor stays.");
  private static final Argument REASON = Argument.text("reason", "Why the patient is coming.");
  private static final Argument CANCEL_REASON =
      Argument.text("reason", "Why it is cancelled. The patient and the clinic see it.");
  private static final Argument ANSWERS =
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

  static final Tool CANCEL =
      new Tool(
          "cancel_visit",
          "Cancel a visit",
          "Cancels one visit, or turns down an offer. It cannot be undone.",
          Tool.Effect.GIVES_UP,
          List.of(VISIT, CANCEL_REASON),
          BookingTools::cancel);

  static final Tool CONFIRM =
      new Tool(
          "confirm_visit",
          "Accept an offered time",
          "Accepts a visit whose status is held, such as an offer from the waitlist. If it"
              + " isNewTimeOfAnotherVisit, that visit moves there and gives up its old time.",
          Tool.Effect.GIVES_UP,
          List.of(VISIT),
          BookingTools::confirm);

  private BookingTools() {}

  static boolean isArgument(String name) {
    return name.equals(AssistantDriver.SLOT)
        || BOOK.arguments().stream().anyMatch(argument -> argument.name().equals(name));
  }

  private static ObjectNode book(Resource home, Arguments given) {
    Resource booking =
        converse(
            home.follow("start-booking"),
            given,
            DOCTOR,
            Argument.VISIT_TYPE,
            START,
            Argument.PATIENT,
            Argument.CLINIC,
            REASON);
    // The server answers with the person's own hold on that time, if there is one.
    if (booking.hasForm("confirm")) {
      return Summaries.changedVisit(booking.submit("confirm"));
    }
    ObjectNode result = Summaries.changedVisit(booking);
    return booking.status() == HttpURLConnection.HTTP_CREATED
        ? result
        : result.put("wasBookedBefore", true);
  }

  private static ObjectNode move(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(VISIT));
    return Summaries.changedVisit(converse(visit.follow("reschedule"), given, START, NEW_DOCTOR));
  }

  private static Resource converse(Resource start, Arguments given, Argument... arguments) {
    Map<String, String> answers = given.texts(ANSWERS);
    answers.putAll(given.values(arguments));
    Optional.ofNullable(answers.remove(START.name()))
        .ifPresent(time -> answers.put(AssistantDriver.SLOT, time));
    return start.converse(new AssistantDriver(answers));
  }

  private static ObjectNode cancel(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(VISIT));
    return Summaries.changedVisit(
        Set.of("cancelled", "declined", "expired").contains(visit.text("status"))
            ? visit
            : visit.submit("cancel", Map.of("cancelReason", given.text(CANCEL_REASON).orElse(""))));
  }

  private static ObjectNode confirm(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(VISIT));
    // An accepted new time is itself cancelled, and the visit that it replaces has its start.
    Resource accepted =
        visit.hasLink("replaces") && visit.text("status").equals("cancelled")
            ? visit.follow("replaces")
            : visit;
    return Summaries.changedVisit(
        Set.of("booked", "requested").contains(accepted.text("status"))
                && accepted.text("start").equals(visit.text("start"))
            ? accepted
            : visit.submit("confirm"));
  }
}
