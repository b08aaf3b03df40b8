package dev.frontdesk.booking.conversation;

import dev.frontdesk.booking.availability.Leeway;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.BookingAllowance;
import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.bookings.Diary;
import dev.frontdesk.booking.bookings.Status;
import dev.frontdesk.booking.bookings.Transition;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.booking.slots.FreeSlots;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Resources;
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
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final ScheduleFeed feed;
  private final Roster roster;
  private final FreeSlots freeSlots;
  private final Diary diary;
  private final BookingAllowance allowance;

  RescheduleResource(
      Call call,
      Replies replies,
      Resources resources,
      ScheduleFeed feed,
      Roster roster,
      FreeSlots freeSlots,
      Diary diary,
      BookingAllowance allowance) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.feed = feed;
    this.roster = roster;
    this.freeSlots = freeSlots;
    this.diary = diary;
    this.allowance = allowance;
  }

  @GET
  public Response begin(@RestPath UUID id) {
    return feed.withFreshCopy(
        () -> {
          Booking booking = resources.find(Bookings.BOOKING, id);
          call.require(Transition.mayMove(call.view(), booking));
          allowance.requireUnblocked(call.caller(), booking.clinicId());
          Submission query = call.query(Steps.RESCHEDULE.query());
          Instant from =
              query
                  .find(Slots.FROM, moment -> moment.asStart(booking.clinic().zone()))
                  .orElse(null);
          return replies.shown(step(booking, query, from), call.urls().local(Paths.BOOKINGS));
        });
  }

  @POST
  public Response answer(@RestPath UUID id) {
    try {
      return feed.withFreshCopy(() -> move(resources.find(Bookings.BOOKING, id)));
    } catch (ProblemException refusal) {
      throw Refusals.isAboutTheTime(refusal)
          ? Steps.again(
              refusal,
              Transactions.call(() -> step(resources.find(Bookings.BOOKING, id), form(), null)))
          : refusal;
    }
  }

  private Response move(Booking booking) {
    Submission form = form();
    Clinic clinic = booking.clinic();
    Doctor doctor = doctor(booking, form);
    diary.open(booking, doctor);
    Viewpoint view = call.view();
    Verdict verdict = Transition.mayMove(view, booking);
    if (verdict instanceof Verdict.Forbidden) {
      call.require(verdict);
    }
    Optional<Instant> start = form.find(Questions.SLOT, slot -> slot.exactly(clinic.zone()));
    if (booking.status() == Status.BOOKED
        && booking.doctor().id().equals(doctor.id())
        && start.equals(Optional.of(booking.start()))) {
      // A repeat of the move that put it here.
      return resources.changed(Bookings.BOOKING, booking);
    }
    call.requireVersion(booking.version());
    call.require(verdict);
    allowance.requireUnblocked(view.caller(), clinic.id());
    Leeway leeway = Questions.leeway(form, view.caller(), clinic);
    if (start.isEmpty()) {
      return replies.once(200, step(booking, form, null));
    }
    diary.move(
        booking,
        diary.claim(doctor, booking.visit(), start.get(), leeway, booking),
        Actor.of(view.caller(), clinic.id()));
    return resources.changed(Bookings.BOOKING, booking);
  }

  private Submission form() {
    return Submission.ofForm(Steps.MOVE.fields(), call.members());
  }

  private Doctor doctor(Booking booking, Submission given) {
    return given
        .find(Questions.DOCTOR)
        .map(
            text ->
                roster
                    .findDoctor(booking.clinicId(), text)
                    .filter(doctor -> canTake(doctor, booking))
                    .orElseThrow(
                        () ->
                            given.refuse(
                                Questions.DOCTOR,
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
        roster.activeDoctors(clinic.id()).stream()
            .filter(each -> canTake(each, booking))
            .map(Doctor::option)
            .toList();
    FreeSlots.Found found =
        freeSlots.find(
            new FreeSlots.Wish(clinic, List.of(doctor), booking.visit(), booking),
            from,
            null,
            Questions.TIMES_A_PAGE);
    List<Property> form = new ArrayList<>();
    form.add(Property.hidden(Action.VERSION.name(), Long.toString(booking.version())));
    form.add(
        Questions.ask(Questions.DOCTOR, doctors)
            .withValue(doctor.active() ? doctor.id().toString() : null));
    if (doctor.active()) {
      form.add(Questions.askForTime(found, clinic.zone()));
    }
    if (Questions.mayOverride(view.caller(), clinic)) {
      form.add(Questions.carried(Questions.OVERRIDE, given));
    }
    String target = Urls.fill(Paths.RESCHEDULE, booking.id());
    String path = target + "?" + Questions.DOCTOR.name() + "=" + doctor.id();
    Function<Instant, String> startingAt = start -> path + "&" + Slots.FROM.name() + "=" + start;
    String nothing =
        doctor.active()
            ? Slots.NOTHING_FREE
            : doctor.name() + " takes no bookings. Choose another doctor.";
    return Steps.present(
        Steps.RESCHEDULE,
        view,
        new Step(
            "Choose a new time",
            from == null ? path : startingAt.apply(from),
            target,
            form,
            clinic.zone(),
            found.next() == null ? null : startingAt.apply(found.next()),
            found.slots().isEmpty() ? nothing : null));
  }
}
