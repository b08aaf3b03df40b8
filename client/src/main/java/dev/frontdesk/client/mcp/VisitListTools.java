package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tools that list visits. */
final class VisitListTools {

  private static final int VISITS_A_PAGE = 25;
  static final String STANDING = "held,requested,booked,arrived,no-show,completed";

  private static final Argument PATIENT =
      Argument.text("patient", "Only this patient's, by id. Staff must give one.");
  private static final Argument CANCELLED =
      Argument.flag("includeCancelled", "Also lists the visits that were called off.");
  private static final Argument DATE =
      Argument.text("date", "A date such as 2027-01-05. By default today, at the clinic.");
  private static final Argument DOCTOR =
      Argument.text("doctor", "Only this doctor's: an id or a name.");

  static final Tool LIST_MY_VISITS =
      new Tool(
          "list_my_visits",
          "List my visits",
          "Lists the visits of the signed-in person and their dependants, by default those still to"
              + " come, and the ids of those people. A held visit, such as an offer from the"
              + " waitlist, needs confirm_visit before expiresAt. A requested one waits for the"
              + " clinic's approval.",
          Tool.Effect.READS,
          List.of(PATIENT, Argument.FROM, Argument.TO, CANCELLED, Argument.PAGE),
          VisitListTools::listMyVisits);

  static final Tool SEE_DAY =
      new Tool(
          "see_day",
          "See the day",
          "For a clinic's staff: lists the visits of one date, by their start.",
          Tool.Effect.READS_AS_STAFF,
          List.of(DATE, DOCTOR, Argument.CLINIC, CANCELLED, Argument.PAGE),
          VisitListTools::seeDay);

  private VisitListTools() {}

  private static ObjectNode listMyVisits(Resource home, Arguments given) {
    Map<String, String> filters = given.values(PATIENT, Argument.FROM, Argument.TO);
    boolean forMe = filters.remove(PATIENT.name(), "me");
    boolean staff = Lookup.isOfStaff(home);
    if (staff && !filters.containsKey(PATIENT.name())) {
      throw new ToolFailure(
          "invalid-fields", "Staff see all of a clinic's visits. Give a patient, or call see_day.");
    }
    if (!filters.containsKey(Argument.TO.name())) {
      filters.putIfAbsent(Argument.FROM.name(), now(home).toString());
    }
    ObjectNode result =
        Summaries.page(
            "visits",
            visits(home, filters, given),
            visit -> Summaries.listedVisit(visit).setAll(Summaries.of(visit, "reason")));
    if (!staff) {
      ArrayNode people = result.putArray("people");
      Lookup.items(Lookup.search(home, "patients", Map.of("limit", VISITS_A_PAGE)))
          .forEach(person -> people.add(Summaries.of(person, "id", "name", "birthDate", "clinic")));
    }
    if (forMe) {
      result.put(
          "note", "Dependants' visits are listed too. For one person's, give an id from people.");
    }
    return result;
  }

  private static ObjectNode seeDay(Resource home, Arguments given) {
    Optional<String> clinic = Lookup.ownClinicId(home, given.text(Argument.CLINIC));
    Map<String, String> filters = new HashMap<>();
    clinic.ifPresent(id -> filters.put("clinic", id));
    given
        .text(DOCTOR)
        .map(named -> Lookup.doctor(home, named, clinic))
        .ifPresent(
            doctor -> {
              filters.putIfAbsent("clinic", Lookup.ownClinicId(doctor.follow("clinic")));
              filters.put("doctor", doctor.id());
            });
    String date = given.text(DATE).orElseGet(() -> today(home, filters).toString());
    if (!date.matches("\\d{4}-\\d\\d-\\d\\d")) {
      throw new ToolFailure("invalid-fields", "Give date in the form 2027-01-05.");
    }
    filters.put("from", date);
    filters.put("to", date);
    return Json.object()
        .put("date", date)
        .setAll(Summaries.page("visits", visits(home, filters, given), Summaries::listedVisit));
  }

  /** In the zone of the clinic whose visits these are. Without any visit, the zone is no matter. */
  private static LocalDate today(Resource home, Map<String, String> filters) {
    ZoneId zone =
        Lookup.items(Lookup.search(home, "bookings", filters)).stream()
            .findFirst()
            .map(visit -> ZoneId.of(visit.follow("clinic").text("timeZone")))
            .orElse(ZoneOffset.UTC);
    return LocalDate.ofInstant(now(home), zone);
  }

  private static Instant now(Resource home) {
    return home.answeredAt()
        .orElseThrow(
            () ->
                new ToolFailure("invalid-fields", "The server did not say the time. Give a date."));
  }

  private static Resource visits(Resource home, Map<String, String> filters, Arguments given) {
    Map<String, Object> query = new HashMap<>(filters);
    query.put("status", given.flag(CANCELLED) ? "" : STANDING);
    query.put("embed", "clinic");
    query.put("limit", VISITS_A_PAGE);
    query.put("page", given.number(Argument.PAGE, 1));
    return Lookup.search(home, "bookings", query);
  }
}
