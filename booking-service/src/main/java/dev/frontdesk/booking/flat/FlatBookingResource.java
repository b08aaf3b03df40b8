package dev.frontdesk.booking.flat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.conversation.OneStep;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.booking.slots.FreeSlots;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.Resources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class FlatBookingResource {
  /** The flat name of each of the conversation's fields that has another. */
  private static final Map<String, String> FLAT_NAMES =
      Map.of(
          OneStep.PATIENT,
          FlatBookings.USERNAME.name(),
          OneStep.DOCTOR,
          FlatBookings.DOCTOR.name(),
          OneStep.SLOT,
          FlatBookings.DATE_TIME.name(),
          Bookings.REASON.name(),
          FlatBookings.REASON.name());

  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final IdempotencyKeys keys;
  private final ScheduleFeed feed;
  private final DoctorFinder doctors;
  private final FreeSlots freeSlots;
  private final OneStep oneStep;

  FlatBookingResource(
      Call call,
      Replies replies,
      Resources resources,
      IdempotencyKeys keys,
      ScheduleFeed feed,
      DoctorFinder doctors,
      FreeSlots freeSlots,
      OneStep oneStep) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.feed = feed;
    this.doctors = doctors;
    this.freeSlots = freeSlots;
    this.oneStep = oneStep;
  }

  @GET
  @Path(FixedPaths.BOOKING)
  public Response starts() {
    Caller caller = call.caller();
    Submission query = call.query(FlatBookings.query());
    return feed.withFreshCopy(
        () -> {
          DoctorChoice choice = doctors.find(caller, query);
          Instant from =
              query.find(Slots.FROM, moment -> moment.asStart(choice.clinic().zone())).orElse(null);
          int limit = query.get(FlatBookings.LIMIT);
          FreeSlots.Found found =
              freeSlots.find(
                  new FreeSlots.Wish(
                      choice.clinic(), List.of(choice.doctor()), choice.visitType().visit(), null),
                  from,
                  null,
                  limit);
          return replies.shown(
              FlatBookings.present(
                  call.view(), new FlatBookings.Starts(choice, from, limit, found)),
              call.urls().local(Paths.BOOKINGS));
        });
  }

  /** Never queued: such a caller could not follow a 202. */
  @POST
  @Path(FixedPaths.BOOKING)
  public Response book() {
    Caller caller = oneStep.admit(call);
    Submission form = Submission.ofForm(FlatBookings.CREATE.fields(), call.members());
    try {
      return feed.withFreshCopy(
          () ->
              keys.earlier()
                  .map(
                      made ->
                          replies.created(present(resources.find(FlatBookings.BOOKED, made.id()))))
                  .orElseGet(() -> book(doctors.find(caller, form))));
    } catch (ProblemException refusal) {
      throw inFlatNames(refusal.problem());
    }
  }

  @GET
  @Path(FlatBookings.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(FlatBookings.BOOKED, id);
  }

  private Response book(DoctorChoice choice) {
    ObjectNode answers = Json.object();
    FLAT_NAMES.forEach((name, flat) -> answers.set(name, call.members().get(flat)));
    answers
        .put(OneStep.CLINIC, choice.clinic().id().toString())
        .put(OneStep.DOCTOR, choice.doctor().id().toString())
        .put(OneStep.VISIT_TYPE, choice.visitType().id().toString());
    OneStep.Booked booked = oneStep.book(call.view(), answers, null);
    keys.remember(new IdempotencyKeys.Made(booked.booking().id(), Json.object()));
    return booked.made()
        ? replies.created(present(booked.booking()))
        : replies.changed(present(booked.booking()));
  }

  private Document present(Booking booking) {
    return FlatBookings.BOOKED.present(call.view(), booking);
  }

  private ProblemException inFlatNames(Problem problem) {
    List<FieldError> errors =
        problem.errors().stream()
            .map(
                error ->
                    new FieldError(
                        FLAT_NAMES.getOrDefault(error.field(), error.field()), error.detail()))
            .toList();
    Problem renamed = errors.isEmpty() ? problem : problem.type().at(errors).problem();
    return new ProblemException(
        renamed.withLink(
            Relation.START_BOOKING.name(),
            Relation.START_BOOKING.to(call.urls().local(FixedPaths.START_BOOKING))));
  }
}
