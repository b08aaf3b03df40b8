package dev.frontdesk.booking.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.http.Call;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class CalendarResource {
  private final Call call;
  private final Visits visits;
  private final Subscriptions subscriptions;

  CalendarResource(Call call, Visits visits, Subscriptions subscriptions) {
    this.call = call;
    this.visits = visits;
    this.subscriptions = subscriptions;
  }

  @GET
  @Path(Paths.BOOKING_CALENDAR)
  @Transactional
  public Response ofBooking(@RestPath UUID id) {
    call.requireAccess(Bookings.BOOKING);
    CalendarEntry entry = visits.one(id, call.view().now()).orElseThrow(Call::notFound);
    call.requireVisible(Bookings.BOOKING, entry.booking());
    return answer(CalendarFile.ofVisit(entry, call.urls()))
        .header("Content-Disposition", "attachment; filename=\"" + CalendarFile.NAME + "\"")
        .build();
  }

  @GET
  @Path(Paths.SUBSCRIBED_CALENDAR)
  @Transactional
  public Response subscribed(@RestPath String token) {
    call.ignoreToken();
    CalendarSubscription subscription =
        subscriptions
            .opened(token)
            .orElseThrow(
                () ->
                    Problems.NOT_FOUND.because(
                        "This subscription has been ended, or its URL is not whole. Make a new"
                            + " one."));
    Owner owner = subscription.owner();
    return answer(
            CalendarFile.ofSubscription(
                owner.title(subscription.clinic()),
                visits.of(owner, call.view().now()),
                owner::summary,
                call.urls()))
        .build();
  }

  private static Response.ResponseBuilder answer(String calendar) {
    return Response.ok(calendar.getBytes(UTF_8))
        .header("Content-Type", CalendarFile.CONTENT_TYPE)
        .header("Cache-Control", "private, no-cache");
  }
}
