package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Question;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import java.util.List;

/** Hands the server's questions to the assistant, as an ordinary result. */
final class OpenQuestions {

  /** Of doctors, clinics or times. The choices of a clinic's own question are all given. */
  private static final int MOST_CHOICES = 20;

  private OpenQuestions() {}

  static ToolFailure of(List<Property> fields) {
    ObjectNode result =
        Json.object()
            .put("status", "needs-answers")
            .put(
                "message",
                "Nothing is done yet. Ask the person, and repeat the call with the same arguments"
                    + " and the answers. A question's name is that of an argument, or else a key"
                    + " of answers. If the person will not answer an expected one, give it an"
                    + " empty text.");
    return new ToolFailure(result.set("questions", write(fields)));
  }

  /** With what the step says, and why the last answer was refused, if it was. */
  static ToolFailure of(Question step, List<Property> fields) {
    ObjectNode result = step.refusal().map(ToolFailure::of).orElseGet(() -> of(fields)).result();
    result.set("questions", write(fields));
    Document said = step.resource().document();
    said.text("timeZone").ifPresent(zone -> result.put("timeZone", zone));
    said.text("message").ifPresent(text -> result.put("note", text));
    if (step.hasLater()
        && fields.stream().anyMatch(field -> field.name().equals(AssistantDriver.SLOT))) {
      result.put("note", "These are only some of the free times. find_free_times lists others.");
    }
    return new ToolFailure(result);
  }

  static ArrayNode write(List<Property> fields) {
    return Json.array().addAll(fields.stream().map(OpenQuestions::write).toList());
  }

  private static ObjectNode write(Property field) {
    boolean isTime = field.name().equals(AssistantDriver.SLOT);
    ObjectNode question =
        Json.object()
            .put("name", isTime ? BookingTools.START.name() : field.name())
            .put("prompt", field.prompt())
            .put(
                "need",
                field.required() && field.values().isEmpty()
                    ? "required"
                    : field.expected() ? "expected" : "optional");
    if (field.input().type().equals("date")) {
      question.put("format", "YYYY-MM-DD");
    }
    int shown = AssistantDriver.isClinicsOwn(field) ? Integer.MAX_VALUE : MOST_CHOICES;
    field.options().stream()
        .limit(shown)
        .forEach(
            option ->
                question
                    .withArrayProperty("choices")
                    .addObject()
                    .put("value", option.value())
                    .put("label", option.prompt()));
    if (field.options().size() > shown) {
      question.put("moreChoices", field.options().size() - shown);
    }
    return question;
  }
}
