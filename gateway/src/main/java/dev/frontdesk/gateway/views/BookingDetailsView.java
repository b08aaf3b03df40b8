package dev.frontdesk.gateway.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.questions.QuestionKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields of a booking that have no place of their own on its page, such as the reason. So a new
 * field shows without a change here. People type these, so text is never read as a date or an id.
 */
public final class BookingDetailsView {
  private static final Set<String> SHOWN_ELSEWHERE_OR_NOT_AT_ALL =
      Set.of(
          "id",
          "status",
          "start",
          "end",
          "patientName",
          "doctorName",
          "visitTypeName",
          "expiresAt",
          "arrivedAt",
          "needsAttention",
          "override",
          "squeezedIn",
          "answers",
          "answered",
          "unanswered");

  private BookingDetailsView() {}

  public static List<TemplateData> of(Document booking) {
    Stream<TemplateData> fields =
        booking
            .fields()
            .propertyStream()
            .filter(field -> !SHOWN_ELSEWHERE_OR_NOT_AT_ALL.contains(field.getKey()))
            .flatMap(field -> line(field.getKey(), field.getValue()).stream());
    return Stream.concat(
            fields, booking.fields().path("answered").valueStream().map(BookingDetailsView::answer))
        .toList();
  }

  private static TemplateData answer(JsonNode answered) {
    String value = answered.path("answer").asText();
    return TemplateData.of("label", answered.path("prompt").asText())
        .and(
            "text",
            switch (QuestionKind.of(answered.path("kind").asText())) {
              case YES_NO -> PageMessages.of("word", value);
              case DATE -> DateFormats.inWords(value).orElse(value);
              case TEXT, CHOICE -> value;
            });
  }

  private static Optional<TemplateData> line(String name, JsonNode value) {
    return Optional.of(FieldText.of(name, value, BookingDetailsView::asTyped))
        .filter(text -> !text.isEmpty())
        .map(text -> TemplateData.of("label", FieldText.label(name)).and("text", text));
  }

  private static String asTyped(String name, String text) {
    return FieldText.option(name, text).orElse(text);
  }
}
