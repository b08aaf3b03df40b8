package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tools that need no sign-in: who there is, and when they are free. */
final class DoctorTools {

  private static final int DOCTORS_A_PAGE = 20;

  private static final int USUAL_TIMES = 10;

  private static final Argument QUERY =
      Argument.text("query", "Words of a doctor's name or specialty. Leave it out to list all.");
  private static final Argument DOCTOR =
      Argument.text("doctor", "A doctor's id or name. Leave it out for any of a clinic's doctors.");
  private static final Argument LIMIT =
      Argument.number("limit", "How many times to give. By default " + USUAL_TIMES + ".", 50);

  static final Tool FIND_DOCTORS =
      new Tool(
          "find_doctors",
          "Find doctors",
          "Lists the doctors who can be booked, with their clinics and those clinics' visit types."
              + " A doctor without visitTypes offers all of the clinic's.",
          Tool.Effect.READS,
          List.of(QUERY, Argument.CLINIC, Argument.PAGE),
          DoctorTools::findDoctors);

  static final Tool FIND_FREE_TIMES =
      new Tool(
          "find_free_times",
          "Find free times",
          "Lists the earliest free starts for one visit type: the one that is named, or else the"
              + " first that is offered. For later ones, repeat the call with nextFrom as from.",
          Tool.Effect.READS,
          List.of(DOCTOR, Argument.CLINIC, Argument.VISIT_TYPE, Argument.FROM, Argument.TO, LIMIT),
          DoctorTools::findFreeTimes);

  private DoctorTools() {}

  private static ObjectNode findDoctors(Resource home, Arguments given) {
    List<Resource> found =
        Lookup.doctors(
                home,
                given.text(QUERY).orElse(""),
                Lookup.clinicId(home, given.text(Argument.CLINIC)))
            .skip((given.number(Argument.PAGE, 1) - 1L) * DOCTORS_A_PAGE)
            .limit(DOCTORS_A_PAGE + 1L)
            .toList();
    ObjectNode result = Json.object().put("more", found.size() > DOCTORS_A_PAGE);
    ArrayNode doctors = result.putArray("doctors");
    Map<String, ObjectNode> clinics = new LinkedHashMap<>();
    for (Resource doctor : found.subList(0, Math.min(found.size(), DOCTORS_A_PAGE))) {
      ObjectNode at =
          clinics.computeIfAbsent(
              doctor.link("clinic").href(), url -> clinic(doctor.follow("clinic")));
      doctors.add(
          Summaries.of(doctor, "id", "name", "specialty", "visitTypes")
              .put("clinic", at.path("id").asText()));
    }
    result.putArray("clinics").addAll(clinics.values());
    return result;
  }

  private static ObjectNode clinic(Resource clinic) {
    ObjectNode summary = Summaries.of(clinic, "id", "name", "timeZone", "address", "phone");
    ArrayNode types = summary.putArray("visitTypes");
    clinic
        .follow("visit-types")
        .items()
        .filter(type -> type.document().fields().path("active").asBoolean())
        .forEach(type -> types.add(Summaries.of(type, "id", "name", "minutes", "description")));
    return summary;
  }

  private static ObjectNode findFreeTimes(Resource home, Arguments given) {
    Optional<String> clinic = given.text(Argument.CLINIC);
    Optional<Resource> doctor =
        given
            .text(DOCTOR)
            .filter(named -> !named.equalsIgnoreCase(Lookup.ANY))
            .map(named -> Lookup.doctor(home, named, Lookup.clinicId(home, clinic)));
    Resource owner = doctor.orElseGet(() -> Lookup.clinic(home, clinic));
    Map<String, String> query = given.values(Argument.VISIT_TYPE, Argument.FROM, Argument.TO);
    query.put("limit", Integer.toString(given.number(LIMIT, USUAL_TIMES)));
    Resource slots = owner.follow("slots", query);
    ObjectNode result = Summaries.of(slots, "timeZone", "message", "bookingOpens");
    result.set(doctor.isPresent() ? "doctor" : "clinic", Summaries.of(owner, "id", "name"));
    if (slots.hasLink("visit-type")) {
      result.set("visitType", Summaries.of(slots.follow("visit-type"), "id", "name", "minutes"));
    }
    ArrayNode times = result.putArray("times");
    for (JsonNode slot : slots.json().path("slots")) {
      String start = slot.path("start").asText();
      times.add(((ObjectNode) slot).put("when", Summaries.inWords(start)));
      if (slots.hasLink("next")) {
        result.put("nextFrom", OffsetDateTime.parse(start).plusMinutes(1).toString());
      }
    }
    return result;
  }
}
