package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingAllowance;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.Claim;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.Order;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.AdvisoryLocks;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Ends a conversation whose answers are complete: books, or finds that this was booked already. */
@Singleton
final class Closer {
  private final Diary diary;
  private final BookingRepository bookings;
  private final PatientRepository patients;
  private final BookingAllowance allowance;
  private final AdvisoryLocks locks;

  /** A complete request. */
  record Request(
      Clinic clinic,
      Answers.Who patient,
      List<Doctor> doctors,
      VisitType visitType,
      Instant start,
      @Nullable String reason,
      boolean hold,
      WaivedRules waived,
      @Nullable UUID transaction) {}

  /**
   * What came of it.
   *
   * @param made false if the booking was there before
   */
  record Outcome(Booking booking, boolean made) {}

  Closer(
      Diary diary,
      BookingRepository bookings,
      PatientRepository patients,
      BookingAllowance allowance,
      AdvisoryLocks locks) {
    this.allowance = allowance;
    this.diary = diary;
    this.bookings = bookings;
    this.patients = patients;
    this.locks = locks;
  }

  /** Tries the doctors in the order of their ids, which is the order of their locks. */
  Outcome close(Viewpoint view, Request request) {
    if (request.transaction() != null) {
      locks.take("conversation " + request.transaction());
      Optional<Booking> earlier = bookings.madeBy(request.transaction());
      if (earlier.isPresent()) {
        return repeat(view, request).orElseThrow(() -> finished(view, earlier.get()));
      }
    }
    ProblemException refusal =
        BookingProblems.SLOT_NOT_BOOKABLE.at(
            ConversationFields.SLOT.name(), "No doctor offers this kind of visit.");
    for (Doctor doctor : request.doctors()) {
      Claim claim;
      try {
        claim =
            diary.claim(
                doctor, request.visitType().visit(), request.start(), request.waived(), null);
      } catch (ProblemException e) {
        refusal = refusal.is(BookingProblems.SLOT_TAKEN) ? refusal : e;
        continue;
      }
      // With one doctor, a repeat would have been in the claim's way.
      Optional<Outcome> repeated =
          request.doctors().size() > 1 ? repeat(view, request) : Optional.empty();
      return repeated.orElseGet(() -> new Outcome(book(view, request, claim), true));
    }
    ProblemException last = refusal;
    return repeat(view, request).orElseThrow(() -> last);
  }

  /** Tells a blocked account so as soon as the clinic is known, and not after all the questions. */
  void requireUnblocked(Caller caller, Answers answers) {
    if (answers.clinic() != null) {
      allowance.requireUnblocked(caller, answers.clinic().id());
    }
  }

  /** Refuses a further step of a conversation that has booked. */
  void requireUnfinished(Viewpoint view, UUID transaction) {
    bookings
        .madeBy(transaction)
        .ifPresent(
            booking -> {
              throw finished(view, booking);
            });
  }

  private Booking book(Viewpoint view, Request request, Claim claim) {
    Caller caller = view.caller();
    Clinic clinic = request.clinic();
    Actor actor = Actor.of(caller, clinic.id());
    if (!actor.staff()) {
      allowance.requireRoom(caller, clinic, view.now());
    }
    Patient patient =
        Optional.ofNullable(request.patient().record())
            .orElseGet(() -> patients.ownRecordOrNew(caller, clinic));
    return diary.book(
        claim,
        new Order(
            patient,
            request.visitType(),
            request.reason(),
            actor,
            request.hold() ? clinic.holdTime() : null,
            request.transaction(),
            null));
  }

  /**
   * The caller's own record may have been made by the very request that this one repeats, so it is
   * looked up again.
   */
  private Optional<Outcome> repeat(Viewpoint view, Request request) {
    return Optional.ofNullable(request.patient().record())
        .or(() -> patients.ownRecord(view.caller().accountId(), request.clinic().id()))
        .flatMap(
            patient ->
                bookings.sameAs(
                    view.caller(),
                    patient,
                    request.doctors(),
                    request.visitType(),
                    request.start().truncatedTo(ChronoUnit.SECONDS),
                    view.now()))
        .map(booking -> new Outcome(booking, false));
  }

  private static ProblemException finished(Viewpoint view, Booking booking) {
    Problem problem =
        BookingProblems.CONVERSATION_FINISHED
            .because(
                "This conversation has already made a booking. Follow start-booking to make"
                    + " another.")
            .problem();
    return new ProblemException(
        problem
            .withLink(
                BookingRelations.BOOKING.name(),
                BookingRelations.BOOKING.to(BookingApi.BOOKING.url(view.urls(), booking)))
            .withLink(
                Relation.START_BOOKING.name(),
                Relation.START_BOOKING.to(view.urls().local(FixedPaths.START_BOOKING))));
  }
}
