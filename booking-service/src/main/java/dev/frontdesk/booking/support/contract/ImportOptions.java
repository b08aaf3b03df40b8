package dev.frontdesk.booking.support.contract;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.booking.support.spreadsheets.DateOrder;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields with which a sender says how a file is to be read. */
public final class ImportOptions {
  private static final int MOST_ENTRIES = 500;
  private static final int LONGEST_KEY = 100;
  private static final int LONGEST_TEXT = 60_000;

  public static final Field<Boolean> DRY_RUN =
      Field.optional(
              "dryRun",
              Message.of("booking.csv.field.dryRun"),
              Values.flag(),
              "Reports what an import would do, and changes nothing.")
          .byDefault(false);

  public static final Field<Boolean> PREVIEW =
      Field.optional(
              "preview",
              Message.of("booking.csv.field.preview"),
              Values.flag(),
              "A dry run that shows samples, and keeps the file for the task's start-import form."
                  + " Both are deleted within the hour.")
          .byDefault(false);

  public static final Field<DateOrder> DATE_ORDER =
      Field.optional(
          "dateOrder",
          Message.of("booking.csv.field.dateOrder"),
          Values.choice(
              List.of(DateOrder.values()),
              order ->
                  new Option(
                      order == DateOrder.DMY
                          ? Messages.get("booking.csv.day-month-year")
                          : Messages.get("booking.csv.month-day-year"),
                      Values.word(order))),
          "How to read a date such as 03/04/2027. Needed only if no date in the file settles it.");

  public static final Field<Map<String, String>> COLUMNS =
      Field.optional(
          "columns",
          Message.of("booking.csv.field.columns"),
          textsByName(),
          "A JSON object of heading to field, over what is recognised. An empty field ignores the"
              + " column.");

  public static final Field<Map<String, String>> STATUSES =
      Field.optional(
          "statuses",
          Message.of("booking.csv.field.statuses"),
          textsByName(),
          "For bookings: a JSON object of the file's word to a booking's status, over what is"
              + " recognised.");

  public static final Field<Boolean> FILL_BLANKS =
      Field.optional(
              "fillBlanks",
              Message.of("booking.csv.field.fillBlanks"),
              Values.flag(),
              "Fills the empty fields of patients who are here already. No stored value is"
                  + " changed.")
          .byDefault(false);

  public static final Field<Boolean> CREATE_PATIENTS =
      Field.optional(
              "createPatients",
              Message.of("booking.csv.field.createPatients"),
              Values.flag(),
              "For bookings: adds the patients that the file names and the clinic does not have.")
          .byDefault(false);

  private ImportOptions() {}

  /** An object, or its JSON text. A page's form sends several such texts, one for each choice. */
  private static ValueType<Map<String, String>> textsByName() {
    return new ValueType<>(
        new Input("text", false, LONGEST_TEXT, null, null),
        Json.object().put("type", "string").put("maxLength", LONGEST_TEXT),
        List::of,
        ImportOptions::read,
        texts -> TextNode.valueOf(Json.objectOf(texts).toString()));
  }

  private static Map<String, String> read(JsonNode raw) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (JsonNode part : raw.isArray() ? raw : List.of(raw)) {
      object(part)
          .forEachEntry(
              (name, value) -> {
                if (!value.isTextual()
                    || value.asText().length() > LONGEST_KEY
                    || name.codePointCount(0, name.length()) > LONGEST_KEY) {
                  throw notAnObject();
                }
                texts.put(name, value.asText());
              });
    }
    if (texts.size() > MOST_ENTRIES) {
      throw notAnObject();
    }
    return texts;
  }

  private static JsonNode object(JsonNode part) {
    if (part.asText().length() > LONGEST_TEXT) {
      throw notAnObject();
    }
    try {
      JsonNode object =
          part.isTextual() ? Json.parse(part.asText().isEmpty() ? "{}" : part.asText()) : part;
      if (!object.isObject()) {
        throw notAnObject();
      }
      return object;
    } catch (JsonProcessingException e) {
      throw notAnObject();
    }
  }

  private static InvalidValueException notAnObject() {
    return new InvalidValueException(
        Messages.get("booking.csv.not-an-object", MOST_ENTRIES, LONGEST_KEY));
  }
}
