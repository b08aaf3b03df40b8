package dev.frontdesk.booking.channels.flat;

import dev.frontdesk.booking.channels.conversation.BookerCheck;
import dev.frontdesk.booking.channels.conversation.BookingReplies;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The deprecated {@code /booking}: a GET lists free starts, and one POST books. */
@Path("/")
public class FlatBookingResource {

  private final CurrentCall call;
  private final ScheduleFeed feed;
  private final StoredResources resources;
  private final BookerCheck bookers;
  private final FlatRequestReader reader;
  private final BookingService service;
  private final BookingReplies bookingReplies;
  private final FreeSlotFinder freeSlots;
  private final DocumentReplies replies;

  FlatBookingResource(
      CurrentCall call,
      ScheduleFeed feed,
      StoredResources resources,
      BookerCheck bookers,
      FlatRequestReader reader,
      BookingService service,
      BookingReplies bookingReplies,
      FreeSlotFinder freeSlots,
      DocumentReplies replies) {
    this.call = call;
    this.feed = feed;
    this.resources = resources;
    this.bookers = bookers;
    this.reader = reader;
    this.service = service;
    this.bookingReplies = bookingReplies;
    this.freeSlots = freeSlots;
    this.replies = replies;
  }

  @GET
  @Path(FixedPaths.BOOKING)
  public Response starts() {
    Caller caller = call.caller();
    Submission query = call.query(FlatBookingApi.query());
    return feed.withFreshCopy(
        () -> {
          DoctorAndVisitType choice = reader.choice(caller, query);
          Instant from =
              query
                  .find(SlotApi.FROM, moment -> moment.asStart(choice.clinic().zone()))
                  .orElse(null);
          int limit = query.get(FlatBookingApi.LIMIT);
          FreeSlotFinder.Found found =
              freeSlots.find(
                  VisitWish.of(
                      choice.clinic(), choice.visitType(), caller.worksFor(choice.clinic().id())),
                  List.of(choice.doctor()),
                  from,
                  null,
                  limit);
          return replies.shown(
              FlatBookingApi.present(
                  call.view(), new FlatBookingApi.Starts(choice, from, limit, found)),
              call.urls().local(Paths.BOOKINGS));
        });
  }

  /** Always books at once, because a client of {@code /booking} could not follow a 202. */
  @POST
  @Path(FixedPaths.BOOKING)
  public Response book() {
    Caller caller = bookers.admit();
    Submission form = Submission.ofForm(FlatBookingApi.CREATE.fields(), call.members());
    Optional<Response> booked =
        bookingReplies.bookedQuickly(FlatBookingApi.BOOKED, () -> reader.command(caller, form));
    if (booked.isPresent()) {
      return booked.get();
    }
    try {
      return feed.withFreshCopy(
          () ->
              bookingReplies
                  .madeEarlier()
                  .map(made -> bookingReplies.replay(FlatBookingApi.BOOKED, made))
                  .orElseGet(
                      () ->
                          bookingReplies.booked(
                              FlatBookingApi.BOOKED,
                              service.execute(reader.command(caller, form)))));
    } catch (ProblemException refusal) {
      throw BookingProblems.withStartBooking(
          FlatRequestReader.inFlatNames(refusal.problem()), call.urls());
    }
  }

  @GET
  @Path(FlatBookingApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(FlatBookingApi.BOOKED, id);
  }
}
