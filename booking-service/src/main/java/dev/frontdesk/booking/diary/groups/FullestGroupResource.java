package dev.frontdesk.booking.diary.groups;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.DoctorVisitRepository;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Verdict;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** Tells scheduling how far a visit type's capacity can be lowered. */
@Path(FullestGroupResource.PATH)
public class FullestGroupResource {
  public static final String PATH = "/fullest-group";

  private static final Field<UUID> VISIT_TYPE =
      Field.required("visitType", Message.NONE, Values.id(), "The visit type's id.");
  private static final Field<UUID> CLINIC =
      Field.required("clinic", Message.NONE, Values.id(), "The id of its clinic.");

  private final CurrentCall call;
  private final ClinicCache clinics;
  private final DoctorVisitRepository visits;

  FullestGroupResource(CurrentCall call, ClinicCache clinics, DoctorVisitRepository visits) {
    this.call = call;
    this.clinics = clinics;
    this.visits = visits;
  }

  /**
   * The seats and start of the fullest group that is not over. An empty object if there is none.
   */
  @GET
  public ObjectNode read() {
    call.require(
        Verdict.right(call.caller().isService(), Messages.get("booking.group.services-only")));
    Submission query = call.query(List.of(CLINIC, VISIT_TYPE));
    return clinics
        .ofClinic(query.get(CLINIC))
        .flatMap(
            snapshot ->
                visits
                    .fullestGroup(
                        snapshot.doctors().keySet(), query.get(VISIT_TYPE), call.view().now())
                    .map(
                        group ->
                            Json.object()
                                .put("seats", group.seats())
                                .put(
                                    "start", Times.print(group.start(), snapshot.clinic().zone()))))
        .orElseGet(Json::object);
  }
}
