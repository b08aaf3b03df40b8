package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;

/** One argument of a tool, with the JSON Schema that each call is checked against. */
record Argument(String name, ObjectNode schema, boolean required) {

  static final Argument CLINIC =
      text("clinic", "A clinic's id or name. Needed only if there are several to choose from.");
  static final Argument PATIENT =
      text(
          "patient",
          "By default the signed-in person. For a dependant, an id from list_my_visits. Staff give"
              + " an id from find_patient, or the clinic's reference.");
  static final Argument VISIT_TYPE = text("visitType", "A visit type's id or whole name.");
  static final Argument FROM =
      text("from", "The earliest start: a date such as 2027-01-05, or a time on it.");
  static final Argument TO = text("to", "The last date, or the time before which to start.");
  static final Argument PAGE = number("page", "The page, from 1, while a result has more.", 1000);

  private static final int LONGEST_TEXT = 1000;

  static Argument text(String name, String meaning) {
    return new Argument(name, schema("string", meaning).put("maxLength", LONGEST_TEXT), false);
  }

  static Argument number(String name, String meaning, int most) {
    return new Argument(
        name, schema("integer", meaning).put("minimum", 1).put("maximum", most), false);
  }

  static Argument flag(String name, String meaning) {
    return new Argument(name, schema("boolean", meaning), false);
  }

  /** An object of texts, under names that only the server knows. */
  static Argument texts(String name, String meaning) {
    ObjectNode schema = schema("object", meaning);
    schema.putObject("additionalProperties").put("type", "string");
    return new Argument(name, schema, false);
  }

  Argument asRequired() {
    return new Argument(name, schema, true);
  }

  private static ObjectNode schema(String type, String meaning) {
    return Json.object().put("type", type).put("description", meaning);
  }
}
