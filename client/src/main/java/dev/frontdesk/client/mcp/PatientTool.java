package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;

/** The tool with which staff find a patient. */
final class PatientTool {

  private static final int PATIENTS_A_PAGE = 10;

  private static final Argument QUERY =
      Argument.text(
              "query",
              "Parts of a name or reference, a phone number, an e-mail address or a birth date.")
          .asRequired();

  static final Tool FIND =
      new Tool(
          "find_patient",
          "Find a patient",
          "For a clinic's staff: finds patients, best match first. If several fit, ask which one"
              + " is meant.",
          Tool.Effect.READS_AS_STAFF,
          List.of(QUERY, Argument.CLINIC, Argument.PAGE),
          PatientTool::find);

  private PatientTool() {}

  private static ObjectNode find(Resource home, Arguments given) {
    Map<String, Object> query =
        Map.of(
            "q", given.required(QUERY),
            "clinic", Lookup.ownClinicId(home, given.text(Argument.CLINIC)).orElse(""),
            "order", "best",
            "limit", PATIENTS_A_PAGE,
            "page", given.number(Argument.PAGE, 1));
    return Summaries.page(
        "patients",
        Lookup.search(home, "patients", query),
        patient ->
            Summaries.of(
                patient, "id", "name", "reference", "birthDate", "phone", "email", "clinic"));
  }
}
