package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Consumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class PatientReplyResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final TransitionService transitions;
  private final PatientReplyService service;

  PatientReplyResource(
      CurrentCall call,
      StoredResources resources,
      TransitionService transitions,
      PatientReplyService service) {
    this.call = call;
    this.resources = resources;
    this.transitions = transitions;
    this.service = service;
  }

  @POST
  @Path(Paths.BOOKING + "/answer")
  public Response answer(@RestPath UUID id) {
    return change(
        id,
        PatientReplyApi.ANSWER,
        booking -> service.answer(booking, call.members(), call.caller()));
  }

  @POST
  @Path(Paths.BOOKING + "/confirm-attendance")
  public Response confirmAttendance(@RestPath UUID id) {
    return change(
        id,
        PatientReplyApi.CONFIRM_ATTENDANCE,
        booking -> service.confirmAttendance(booking, call.caller()));
  }

  private Response change(UUID id, Action<Booking> action, Consumer<Booking> effect) {
    return Transactions.call(
        () -> {
          Booking booking = resources.find(BookingApi.BOOKING, id);
          transitions.open(booking);
          call.admit(BookingApi.BOOKING, booking, action).ifPresent(form -> effect.accept(booking));
          return resources.changed(BookingApi.BOOKING, booking);
        });
  }
}
