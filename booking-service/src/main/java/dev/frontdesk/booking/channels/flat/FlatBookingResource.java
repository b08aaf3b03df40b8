package dev.frontdesk.booking.channels.flat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.conversation.OneStep;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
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
          FlatBookingApi.USERNAME.name(),
          OneStep.DOCTOR,
          FlatBookingApi.DOCTOR.name(),
          OneStep.SLOT,
          FlatBookingApi.DATE_TIME.name(),
          BookingApi.REASON.name(),
          FlatBookingApi.REASON.name());

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final ScheduleFeed feed;
  private final DoctorFinder doctors;
  private final FreeSlotFinder freeSlots;
  private final OneStep oneStep;

  FlatBookingResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      ScheduleFeed feed,
      DoctorFinder doctors,
      FreeSlotFinder freeSlots,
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
    Submission query = call.query(FlatBookingApi.query());
    return feed.withFreshCopy(
        () -> {
          DoctorChoice choice = doctors.find(caller, query);
          Instant from =
              query
                  .find(SlotApi.FROM, moment -> moment.asStart(choice.clinic().zone()))
                  .orElse(null);
          int limit = query.get(FlatBookingApi.LIMIT);
          FreeSlotFinder.Found found =
              freeSlots.find(
                  new FreeSlotFinder.Wish(
                      choice.clinic(), List.of(choice.doctor()), choice.visitType().visit(), null),
                  from,
                  null,
                  limit);
          return replies.shown(
              FlatBookingApi.present(
                  call.view(), new FlatBookingApi.Starts(choice, from, limit, found)),
              call.urls().local(Paths.BOOKINGS));
        });
  }

  /** Never queued: such a caller could not follow a 202. */
  @POST
  @Path(FixedPaths.BOOKING)
  public Response book() {
    Caller caller = oneStep.admit(call);
    Submission form = Submission.ofForm(FlatBookingApi.CREATE.fields(), call.members());
    try {
      return feed.withFreshCopy(
          () ->
              keys.earlier()
                  .map(
                      made ->
                          replies.created(
                              present(resources.find(FlatBookingApi.BOOKED, made.id()))))
                  .orElseGet(() -> book(doctors.find(caller, form))));
    } catch (ProblemException refusal) {
      throw inFlatNames(refusal.problem());
    }
  }

  @GET
  @Path(FlatBookingApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(FlatBookingApi.BOOKED, id);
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
    return FlatBookingApi.BOOKED.present(call.view(), booking);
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
