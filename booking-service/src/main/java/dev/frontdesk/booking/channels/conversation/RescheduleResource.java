package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingAllowance;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Moves a booking. The booking is all the state that this conversation needs, and its version makes
 * an old form stale.
 */
@Path(Paths.RESCHEDULE)
public class RescheduleResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final FreeSlotFinder freeSlots;
  private final Diary diary;
  private final BookingAllowance allowance;

  RescheduleResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      FreeSlotFinder freeSlots,
      Diary diary,
      BookingAllowance allowance) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.feed = feed;
    this.schedule = schedule;
    this.freeSlots = freeSlots;
    this.diary = diary;
    this.allowance = allowance;
  }

  @GET
  public Response begin(@RestPath UUID id) {
    return feed.withFreshCopy(
        () -> {
          Booking booking = resources.find(BookingApi.BOOKING, id);
          call.require(BookingTransition.mayMove(call.view(), booking));
          allowance.requireUnblocked(call.caller(), booking.clinicId());
          Submission query = call.query(ConversationApi.RESCHEDULE.query());
          Instant from =
              query
                  .find(SlotApi.FROM, moment -> moment.asStart(booking.clinic().zone()))
                  .orElse(null);
          return replies.shown(step(booking, query, from), call.urls().local(Paths.BOOKINGS));
        });
  }

  @POST
  public Response answer(@RestPath UUID id) {
    try {
      return feed.withFreshCopy(() -> move(resources.find(BookingApi.BOOKING, id)));
    } catch (ProblemException refusal) {
      throw BookingProblems.isAboutTheTime(refusal)
          ? ConversationApi.again(
              refusal,
              Transactions.call(() -> step(resources.find(BookingApi.BOOKING, id), form(), null)))
          : refusal;
    }
  }

  private Response move(Booking booking) {
    Submission form = form();
    Clinic clinic = booking.clinic();
    Doctor doctor = doctor(booking, form);
    diary.open(booking, doctor);
    Viewpoint view = call.view();
    Verdict verdict = BookingTransition.mayMove(view, booking);
    if (verdict instanceof Verdict.Forbidden) {
      call.require(verdict);
    }
    Optional<Instant> start =
        form.find(ConversationFields.SLOT, slot -> slot.exactly(clinic.zone()));
    if (booking.status() == BookingStatus.BOOKED
        && booking.doctor().id().equals(doctor.id())
        && start.equals(Optional.of(booking.start()))) {
      // A repeat of the move that put it here.
      return resources.changed(BookingApi.BOOKING, booking);
    }
    call.requireVersion(booking.version());
    call.require(verdict);
    allowance.requireUnblocked(view.caller(), clinic.id());
    WaivedRules waived = ConversationFields.leeway(form, view.caller(), clinic);
    if (start.isEmpty()) {
      return replies.once(200, step(booking, form, null));
    }
    diary.move(
        booking,
        diary.claim(doctor, booking.visit(), start.get(), waived, booking),
        Actor.of(view.caller(), clinic.id()));
    return resources.changed(BookingApi.BOOKING, booking);
  }

  private Submission form() {
    return Submission.ofForm(ConversationApi.MOVE.fields(), call.members());
  }

  private Doctor doctor(Booking booking, Submission given) {
    return given
        .find(ConversationFields.DOCTOR)
        .map(
            text ->
                schedule
                    .findDoctor(booking.clinicId(), text)
                    .filter(doctor -> canTake(doctor, booking))
                    .orElseThrow(
                        () ->
                            given.refuse(
                                ConversationFields.DOCTOR,
                                "This clinic has no doctor with this id or reference who offers"
                                    + " this kind of visit.")))
        .orElse(booking.doctor());
  }

  private static boolean canTake(Doctor doctor, Booking booking) {
    return doctor.id().equals(booking.doctor().id()) || doctor.offers(booking.visitType());
  }

  private Document step(Booking booking, Submission given, @Nullable Instant from) {
    Viewpoint view = call.view();
    Clinic clinic = booking.clinic();
    Doctor doctor = doctor(booking, given);
    List<Option> doctors =
        schedule.activeDoctors(clinic.id()).stream()
            .filter(each -> canTake(each, booking))
            .map(Doctor::option)
            .toList();
    FreeSlotFinder.Found found =
        freeSlots.find(
            new FreeSlotFinder.Wish(clinic, List.of(doctor), booking.visit(), booking),
            from,
            null,
            ConversationFields.TIMES_A_PAGE);
    List<Property> form = new ArrayList<>();
    form.add(Property.hidden(Action.VERSION.name(), Long.toString(booking.version())));
    form.add(
        ConversationFields.ask(ConversationFields.DOCTOR, doctors)
            .withValue(doctor.active() ? doctor.id().toString() : null));
    if (doctor.active()) {
      form.add(ConversationFields.askForTime(found, clinic.zone()));
    }
    if (ConversationFields.mayOverride(view.caller(), clinic)) {
      form.add(ConversationFields.carried(ConversationFields.OVERRIDE, given));
    }
    String target = Urls.fill(Paths.RESCHEDULE, booking.id());
    String path = target + "?" + ConversationFields.DOCTOR.name() + "=" + doctor.id();
    Function<Instant, String> startingAt = start -> path + "&" + SlotApi.FROM.name() + "=" + start;
    String nothing =
        doctor.active()
            ? SlotApi.NOTHING_FREE
            : doctor.name() + " takes no bookings. Choose another doctor.";
    return ConversationApi.present(
        ConversationApi.RESCHEDULE,
        view,
        new ConversationStep(
            "Choose a new time",
            from == null ? path : startingAt.apply(from),
            target,
            form,
            clinic.zone(),
            found.next() == null ? null : startingAt.apply(found.next()),
            found.slots().isEmpty() ? nothing : null));
  }
}
