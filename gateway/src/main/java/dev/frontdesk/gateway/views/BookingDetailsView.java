package dev.frontdesk.gateway.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Set;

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
          "needsAttention",
          "override");

  private BookingDetailsView() {}

  public static List<TemplateData> of(Document booking) {
    return booking
        .fields()
        .propertyStream()
        .filter(field -> !SHOWN_ELSEWHERE_OR_NOT_AT_ALL.contains(field.getKey()))
        .filter(field -> !text(field.getKey(), field.getValue()).isEmpty())
        .map(
            field ->
                TemplateData.of("label", PageMessages.of("field", field.getKey()))
                    .and("text", text(field.getKey(), field.getValue())))
        .toList();
  }

  private static String text(String name, JsonNode value) {
    if (value.isArray()) {
      return String.join(", ", value.valueStream().map(each -> text(name, each)).toList());
    }
    if (value.isBoolean()) {
      return value.asBoolean() ? PageMessages.get("yes") : "";
    }
    String text = value.asText("");
    return PageMessages.find("value." + name + "." + text).orElse(text);
  }
}
