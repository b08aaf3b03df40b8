package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.exports.CsvResponder;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class BookingResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final CsvResponder exports;
  private final ScheduleFeed feed;
  private final BookingSearch search;
  private final TransitionService transitions;
  private final VisitEditService edits;

  BookingResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      CsvResponder exports,
      ScheduleFeed feed,
      BookingSearch search,
      TransitionService transitions,
      VisitEditService edits) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.exports = exports;
    this.feed = feed;
    this.search = search;
    this.transitions = transitions;
    this.edits = edits;
  }

  @GET
  @Path(Paths.BOOKINGS)
  public Response list() {
    return feed.withFreshCopy(
        () -> exports.show(BookingCsvColumns.TABLE, query -> search.select(call.view(), query)));
  }

  @GET
  @Path(Paths.BOOKINGS + CsvApi.EXPORT_PATH)
  public Response export() {
    return feed.withFreshCopy(
        () -> exports.file(BookingCsvColumns.TABLE, query -> search.select(call.view(), query)));
  }

  @GET
  @Path(Paths.BOOKING)
  public Response show(@RestPath UUID id) {
    return resources.show(BookingApi.BOOKING, id);
  }

  @PUT
  @Path(Paths.BOOKING)
  public Response update(@RestPath UUID id) {
    return feed.withFreshCopy(
        () -> {
          Booking booking = resources.find(BookingApi.BOOKING, id);
          transitions.open(booking);
          call.admit(BookingApi.BOOKING, booking, VisitEditApi.UPDATE)
              .ifPresent(form -> edits.edit(booking, form, asksToOverride(), call.view()));
          return resources.changed(BookingApi.BOOKING, booking);
        });
  }

  @GET
  @Path(Paths.HISTORY)
  public Response history(@RestPath UUID id) {
    return collections.show(
        BookingApi.HISTORY,
        resources.find(BookingApi.BOOKING, id),
        query -> ListQuery.of(Event.class).where("e.bookingId = ?", id));
  }

  @POST
  @Path(Paths.BOOKING + "/{form}")
  public Response advance(@RestPath UUID id, @RestPath String form) {
    BookingTransition step =
        Stream.of(BookingTransition.values())
            .filter(each -> each.formName().equals(form))
            .findFirst()
            .orElseThrow(CurrentCall::notFound);
    return Transactions.call(
        () -> {
          Booking booking = resources.find(BookingApi.BOOKING, id);
          transitions.open(booking);
          call.admit(BookingApi.BOOKING, booking, step.action())
              .ifPresent(
                  given ->
                      transitions.take(
                          step,
                          booking,
                          call.view(),
                          given.orNull(BookingTransition.CANCEL_REASON)));
          // Whoever accepts a new time wants the visit, which has moved there.
          return resources.changed(
              BookingApi.BOOKING,
              booking.wasAccepted() ? requireNonNull(booking.replaces()) : booking);
        });
  }

  private boolean asksToOverride() {
    return Submission.ofForm(List.of(VisitEditApi.OVERRIDE), call.members())
        .find(VisitEditApi.OVERRIDE)
        .orElse(false);
  }
}
