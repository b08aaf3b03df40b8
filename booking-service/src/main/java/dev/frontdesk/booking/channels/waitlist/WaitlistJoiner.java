package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.WaitFields;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Turns a submitted form into an entry on the waitlist. */
@Singleton
final class WaitlistJoiner {
  private final WaitlistService waitlist;
  private final PatientRepository patients;
  private final AccountBookingLimits limits;
  private final BookingConfig config;
  private final IdGenerator ids;
  private final BookingResolver resolver;
  private final PatientRegister register;
  private final WaitlistEntryRepository entries;

  WaitlistJoiner(
      WaitlistService waitlist,
      PatientRepository patients,
      AccountBookingLimits limits,
      BookingConfig config,
      IdGenerator ids,
      BookingResolver resolver,
      PatientRegister register,
      WaitlistEntryRepository entries) {
    this.waitlist = waitlist;
    this.patients = patients;
    this.limits = limits;
    this.config = config;
    this.ids = ids;
    this.resolver = resolver;
    this.register = register;
    this.entries = entries;
  }

  /**
   * What came of it.
   *
   * @param made false if the patient was waiting with these wishes already
   */
  record Joined(WaitlistEntry entry, boolean made) {}

  Joined join(Viewpoint view, Submission form) {
    Caller caller = view.caller();
    config.requireVerified(caller);
    BookingCommand wish = resolve(caller, form);
    Participants found = wish.participants();
    Clinic clinic = wish.clinic();
    Actor actor = wish.actor();
    Set<UUID> sharing = actor.staff() ? Set.of() : limits.admit(caller, clinic);
    Patient patient =
        Optional.ofNullable(found.patient())
            .orElseGet(() -> register.ownRecordOrNew(caller, clinic));
    patients.lock(patient);
    WaitlistEntry entry =
        new WaitlistEntry(
            ids.next(),
            patient,
            found.anyDoctor() ? null : found.candidates().get(0).id(),
            wish.visitType(),
            form,
            form.find(WaitlistApi.TO, to -> to.asEnd(clinic.zone())).orElse(null),
            actor);
    if (entry.wanted().isEmpty()) {
      throw form.refuse(WaitlistApi.TO, Messages.get("booking.waitlist.end-before-start"));
    }
    if (entry.status(view.now()) == WaitlistEntry.State.EXPIRED) {
      throw form.refuse(WaitlistApi.TO, Messages.get("booking.waitlist.end-in-the-past"));
    }
    return add(entry, actor, sharing, view.now());
  }

  /** A visit has one such entry, so other wishes take the place of the earlier ones. */
  Joined joinForEarlier(Viewpoint view, Booking visit, Submission form) {
    Caller caller = view.caller();
    Actor actor = Actor.of(caller, visit.clinicId());
    Set<UUID> sharing = actor.staff() ? Set.of() : limits.admit(caller, visit.clinic());
    patients.lock(visit.patient());
    WaitlistEntry entry =
        new WaitlistEntry(
                ids.next(),
                visit.patient(),
                form.get(WaitFields.ANY_DOCTOR) ? null : visit.doctor().id(),
                visit.visitType(),
                form,
                visit.start(),
                actor)
            .insteadOf(visit);
    if (entry.wanted().isEmpty()) {
      throw form.refuse(WaitFields.FROM, Messages.get("booking.waitlist.from-after-the-visit"));
    }
    entries.openFor(visit).stream()
        .filter(earlier -> !earlier.hasSameWishes(entry))
        .forEach(earlier -> waitlist.leave(earlier, actor));
    return add(entry, actor, sharing, view.now());
  }

  private Joined add(WaitlistEntry entry, Actor actor, Set<UUID> sharing, Instant now) {
    Clinic clinic = entry.clinic();
    List<WaitlistEntry> same = entries.openLike(entry);
    if (!same.isEmpty()) {
      return new Joined(same.get(0), false);
    }
    if (!actor.staff() && entries.openFor(sharing, clinic, now) >= clinic.maxBookingsPerAccount()) {
      throw BookingProblems.BOOKING_LIMIT_REACHED.because(
          Messages.get("booking.waitlist.limit-reached", clinic.maxBookingsPerAccount()));
    }
    waitlist.join(entry, actor);
    return new Joined(entry, true);
  }

  /**
   * Resolves the form's names. Unlike a conversation, it cannot ask a further question, so a part
   * that stays unresolved is refused.
   */
  private BookingCommand resolve(Caller caller, Submission form) {
    BookingCommand wish =
        resolver.fill(
            BookingCommand.from(new BookingSource.WaitlistForm(caller))
                .naming(
                    new BookingNames(
                        form.find(WaitlistApi.CLINIC).map(UUID::toString).orElse(null),
                        form.orNull(WaitlistApi.PATIENT),
                        form.get(WaitlistApi.DOCTOR),
                        form.orNull(WaitlistApi.VISIT_TYPE))));
    Participants found = wish.participants();
    if (found.clinic() == null) {
      throw form.refuse(WaitlistApi.CLINIC, Messages.get("booking.waitlist.say-which-clinic"));
    }
    if (found.visitType() == null) {
      throw form.missing(WaitlistApi.VISIT_TYPE);
    }
    if (!found.hasPatient()) {
      throw form.missing(WaitlistApi.PATIENT);
    }
    return wish;
  }
}
