package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tools that cancel and confirm a visit. A repeat finds the status there, and succeeds. */
final class StatusTools {

  private static final Argument CANCEL_REASON =
      Argument.text("reason", "Why it is cancelled. The patient and the clinic see it.");

  static final Tool CANCEL =
      new Tool(
          "cancel_visit",
          "Cancel a visit",
          "Cancels one visit, or turns down an offer. It cannot be undone.",
          Tool.Effect.GIVES_UP,
          List.of(BookingTools.VISIT, CANCEL_REASON),
          StatusTools::cancel);

  static final Tool CONFIRM =
      new Tool(
          "confirm_visit",
          "Accept an offered time",
          "Accepts a visit whose status is held, such as an offer from the waitlist. If it has"
              + " isNewTimeOfVisit, that visit moves there and gives up its old time. If the result"
              + " has questions, call again with their answers. That works for any booked visit.",
          Tool.Effect.GIVES_UP,
          List.of(BookingTools.VISIT, BookingTools.ANSWERS),
          StatusTools::confirm);

  private StatusTools() {}

  private static ObjectNode cancel(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(BookingTools.VISIT));
    Optional<Resource> moved = movedBy(visit);
    if (moved.isPresent()) {
      throw new ToolFailure(
          "not-available",
          "This new time was accepted. The visit that has it is " + moved.get().id() + ".");
    }
    return Summaries.changedVisit(
        Set.of("cancelled", "declined", "expired").contains(visit.text("status"))
            ? visit
            : visit.submit("cancel", Map.of("cancelReason", given.text(CANCEL_REASON).orElse(""))));
  }

  private static ObjectNode confirm(Resource home, Arguments given) {
    Resource visit = Lookup.visit(home, given.required(BookingTools.VISIT));
    Resource confirmed =
        movedBy(visit).orElseGet(() -> stands(visit) ? visit : visit.submit("confirm"));
    Map<String, String> answers = new HashMap<>();
    given
        .texts(BookingTools.ANSWERS)
        .forEach((key, answer) -> answers.put(questionOf(confirmed, key), answer));
    Resource answered = answers.isEmpty() ? confirmed : confirmed.submit("answer", answers);
    List<Property> open =
        answered.document().form("answer").stream()
            .flatMap(form -> form.properties().stream())
            .filter(field -> field.expected() && field.values().isEmpty())
            .toList();
    ObjectNode result = Summaries.changedVisit(answered);
    return open.isEmpty() ? result : result.set("questions", OpenQuestions.write(open));
  }

  private static String questionOf(Resource visit, String key) {
    return visit.form("answer").properties().stream()
        .filter(AssistantDriver::isClinicsOwn)
        .map(Property::name)
        .filter(name -> name.equals(key) || name.endsWith("." + key))
        .findFirst()
        .orElseThrow(
            () ->
                new ToolFailure(
                    "invalid-fields",
                    "The visit stands, but no answer is saved: it has no question " + key + "."));
  }

  /**
   * A new time that was accepted is itself cancelled, and the visit that it replaces has its start.
   */
  private static Optional<Resource> movedBy(Resource visit) {
    return Optional.of(visit)
        .filter(
            newTime -> newTime.hasLink("replaces") && newTime.text("status").equals("cancelled"))
        .map(newTime -> newTime.follow("replaces"))
        .filter(other -> stands(other) && other.text("start").equals(visit.text("start")));
  }

  private static boolean stands(Resource visit) {
    return Set.of("booked", "requested").contains(visit.text("status"));
  }
}
