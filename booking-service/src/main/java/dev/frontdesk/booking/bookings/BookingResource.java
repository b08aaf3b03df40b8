package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.events.Event;
import dev.frontdesk.booking.exports.Exports;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class BookingResource {
  private final Call call;
  private final Resources resources;
  private final Listings listings;
  private final Exports exports;
  private final ScheduleFeed feed;
  private final BookingSearch search;
  private final BookingAllowance allowance;
  private final Diary diary;

  BookingResource(
      Call call,
      Resources resources,
      Listings listings,
      Exports exports,
      ScheduleFeed feed,
      BookingSearch search,
      BookingAllowance allowance,
      Diary diary) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
    this.exports = exports;
    this.feed = feed;
    this.search = search;
    this.allowance = allowance;
    this.diary = diary;
  }

  @GET
  @Path(Paths.BOOKINGS)
  public Response list() {
    return feed.withFreshCopy(
        () -> exports.show(BookingColumns.TABLE, query -> search.select(call.view(), query)));
  }

  @GET
  @Path(Paths.BOOKINGS + CsvFiles.EXPORT_PATH)
  public Response export() {
    return feed.withFreshCopy(
        () -> exports.file(BookingColumns.TABLE, query -> search.select(call.view(), query)));
  }

  @GET
  @Path(Paths.BOOKING)
  public Response show(@RestPath UUID id) {
    return resources.show(Bookings.BOOKING, id);
  }

  @GET
  @Path(Paths.HISTORY)
  public Response history(@RestPath UUID id) {
    return listings.show(
        Bookings.HISTORY,
        resources.find(Bookings.BOOKING, id),
        query -> Selection.of(Event.class).where("e.bookingId = ?", id));
  }

  @POST
  @Path(Paths.BOOKING + "/{form}")
  public Response advance(@RestPath UUID id, @RestPath String form) {
    Transition step =
        Stream.of(Transition.values())
            .filter(each -> each.formName().equals(form))
            .findFirst()
            .orElseThrow(Call::notFound);
    return Transactions.call(
        () -> {
          Booking booking = resources.find(Bookings.BOOKING, id);
          diary.open(booking);
          call.admit(Bookings.BOOKING, booking, step.action())
              .ifPresent(
                  admitted -> {
                    if (step == Transition.CONFIRM) {
                      allowance.requireRoomToConfirm(call.view(), booking);
                    }
                    diary.advance(booking, step, Actor.of(call.caller(), booking.clinicId()));
                  });
          return resources.changed(Bookings.BOOKING, booking);
        });
  }
}
