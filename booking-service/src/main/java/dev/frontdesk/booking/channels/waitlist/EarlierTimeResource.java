package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The form of a booking that puts it on the waitlist for an earlier time. */
@Path("/")
public class EarlierTimeResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final Diary diary;
  private final WaitlistJoiner joiner;

  EarlierTimeResource(
      CurrentCall call, StoredResources resources, Diary diary, WaitlistJoiner joiner) {
    this.call = call;
    this.resources = resources;
    this.diary = diary;
    this.joiner = joiner;
  }

  @POST
  @Path(Paths.BOOKING + "/wait-for-earlier")
  public Response join(@RestPath UUID id) {
    return Transactions.call(
        () -> {
          Booking visit = resources.find(BookingApi.BOOKING, id);
          diary.open(visit);
          return WaitlistResource.answer(
              resources,
              BookingApi.BOOKING,
              visit,
              BookingApi.WAIT_FOR_EARLIER,
              form -> joiner.joinForEarlier(call.view(), visit, form));
        });
  }
}
