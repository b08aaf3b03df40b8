package dev.frontdesk.booking.notifications.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.records.access.Access;
import dev.frontdesk.booking.records.access.AccessLog;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class CalendarResource {
  private final CurrentCall call;
  private final CalendarEntryRepository visits;
  private final CalendarSubscriptionService subscriptions;
  private final AccessLog log;

  CalendarResource(
      CurrentCall call,
      CalendarEntryRepository visits,
      CalendarSubscriptionService subscriptions,
      AccessLog log) {
    this.call = call;
    this.visits = visits;
    this.subscriptions = subscriptions;
    this.log = log;
  }

  @GET
  @Path(Paths.BOOKING_CALENDAR)
  @Transactional
  public Response ofBooking(@RestPath UUID id) {
    call.requireAccess(BookingApi.BOOKING);
    CalendarEntry entry = visits.one(id, call.view().now()).orElseThrow(CurrentCall::notFound);
    call.requireVisible(BookingApi.BOOKING, entry.booking());
    log.read(
        Actor.of(call.caller(), entry.booking().clinicId()),
        Access.CALENDAR,
        entry.booking().concerns().toList());
    return file(entry, call.urls());
  }

  /** One visit, as a file to save. */
  public static Response file(CalendarEntry entry, Urls urls) {
    return answer(CalendarFile.ofVisit(entry, urls).getBytes(UTF_8))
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
                        Messages.get("booking.calendar.subscription-not-found")));
    CalendarOwner owner = subscription.owner();
    Viewpoint view = call.view();
    Actor maker = subscriptions.makerOf(subscription);
    List<UUID> all = visits.of(owner, view.now());
    String opening = CalendarFile.opening(owner.title(subscription.clinic()), all.isEmpty());
    Function<List<UUID>, String> events =
        some -> {
          List<CalendarEntry> entries = visits.some(owner, some, view.now());
          log.read(
              maker,
              Access.CALENDAR_URL,
              entries.stream().flatMap(entry -> entry.booking().concerns()).toList());
          return CalendarFile.events(entries, owner::summary, view.urls());
        };
    return answer(
            all.size() > CalendarDownload.PIECE
                ? new CalendarDownload(opening, all, events)
                : (opening + events.apply(all) + CalendarFile.END).getBytes(UTF_8))
        .build();
  }

  private static Response.ResponseBuilder answer(Object calendar) {
    return Response.ok(calendar)
        .header("Content-Type", CalendarFile.CONTENT_TYPE)
        .header("Cache-Control", "private, no-cache");
  }
}
