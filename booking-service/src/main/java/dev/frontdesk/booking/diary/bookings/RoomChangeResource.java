package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class RoomChangeResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final ScheduleFeed feed;
  private final TransitionService transitions;
  private final RoomService rooms;

  RoomChangeResource(
      CurrentCall call,
      StoredResources resources,
      ScheduleFeed feed,
      TransitionService transitions,
      RoomService rooms) {
    this.call = call;
    this.resources = resources;
    this.feed = feed;
    this.transitions = transitions;
    this.rooms = rooms;
  }

  @POST
  @Path(Paths.BOOKING + "/change-room")
  public Response change(@RestPath UUID id) {
    return feed.withFreshCopy(
        () -> {
          Booking booking = resources.find(BookingApi.BOOKING, id);
          transitions.open(booking);
          call.admit(BookingApi.BOOKING, booking, RoomChangeApi.CHANGE_ROOM)
              .ifPresent(
                  form ->
                      rooms.change(
                          booking,
                          RoomChangeApi.read(booking, form),
                          Actor.of(call.caller(), booking.clinicId())));
          return resources.changed(BookingApi.BOOKING, booking);
        });
  }
}
