package dev.frontdesk.client.mcp;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The tool that joins the waitlist. The server answers a repeat with the same entry. */
final class WaitlistTool {

  private static final Argument DOCTOR =
      Argument.text("doctor", "A doctor's id or name, or any.").asRequired();
  private static final Argument EARLIEST =
      Argument.text("earliestTime", "The earliest time of day for a start, as HH:mm.");
  private static final Argument LATEST =
      Argument.text("latestTime", "The latest time of day for a start, as HH:mm.");

  static final Tool JOIN =
      new Tool(
          "join_waitlist",
          "Join the waitlist",
          "Waits for a time that someone else gives up. The patient is told of an offer, which"
              + " list_my_visits shows as held. Times that are free now are not offered, so call"
              + " find_free_times first. Give visitType if several are offered.",
          Tool.Effect.ADDS,
          List.of(
              DOCTOR,
              Argument.VISIT_TYPE,
              Argument.PATIENT,
              Argument.CLINIC,
              Argument.FROM,
              Argument.TO,
              EARLIEST,
              LATEST),
          WaitlistTool::join);

  private WaitlistTool() {}

  private static ObjectNode join(Resource home, Arguments given) {
    Lookup.requireLink(home, "waitlist");
    Map<String, String> values =
        given.values(
            Argument.VISIT_TYPE, Argument.PATIENT, Argument.FROM, Argument.TO, EARLIEST, LATEST);
    Optional<String> clinic = Lookup.clinicId(home, given.text(Argument.CLINIC));
    clinic.ifPresent(id -> values.put("clinic", id));
    values.put("doctor", Lookup.doctorIdOrAny(home, given.required(DOCTOR), clinic));
    Resource entry = home.followWithoutItems("waitlist").submit("create", values);
    ObjectNode result =
        Summaries.of(entry, "id", "status", "from", "to", "earliestTime", "latestTime");
    for (String person : List.of("patient", "doctor")) {
      Summaries.linked(entry, person)
          .ifPresent(who -> result.put(person + "Name", who.text("name")));
    }
    Optional<Resource> visitType = Summaries.linked(entry, "visit-type");
    visitType.ifPresent(type -> result.put("visitTypeName", type.text("name")));
    visitType
        .flatMap(type -> Summaries.linked(type, "clinic"))
        .ifPresent(
            at -> result.put("clinicName", at.text("name")).put("timeZone", at.text("timeZone")));
    return result;
  }
}
