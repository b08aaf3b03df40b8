package dev.frontdesk.booking.desk.rebooking;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Diary;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.bookings.TransitionService;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan. Each visit has a transaction of its own, so one that fails stops no other.
 * Only a visit that is still stranded is touched, so a repeat changes nothing. Call it outside any
 * transaction.
 */
@Singleton
final class RebookingService {
  private final BookingRepository bookings;
  private final ScheduleLookup schedule;
  private final Diary diary;
  private final BookingService service;
  private final TransitionService transitions;

  RebookingService(
      BookingRepository bookings,
      ScheduleLookup schedule,
      Diary diary,
      BookingService service,
      TransitionService transitions) {
    this.bookings = bookings;
    this.schedule = schedule;
    this.diary = diary;
    this.service = service;
    this.transitions = transitions;
  }

  List<Result> apply(Plan owner, List<Move> moves, Viewpoint view) {
    requireKnown(
        owner,
        RebookingApi.MOVES,
        moves.stream().map(Move::booking).toList(),
        moves.stream().map(Move::doctor).toList());
    return moves.stream()
        .map(move -> each(move.booking(), visit -> move(owner, visit, move, view)))
        .toList();
  }

  List<Result> cancel(Plan owner, List<UUID> visits, @Nullable String reason, Viewpoint view) {
    requireKnown(owner, RebookingApi.BOOKINGS, visits, List.of());
    return visits.stream()
        .map(
            id ->
                each(
                    id,
                    visit -> {
                      diary.open(visit);
                      if (!isStranded(owner, visit, view)) {
                        return notStranded(visit);
                      }
                      transitions.take(BookingTransition.CANCEL, visit, view, reason);
                      return new Result(RebookingApi.row(visit), Result.Outcome.CANCELLED, null);
                    }))
        .toList();
  }

  private Result move(Plan owner, Booking visit, Move move, Viewpoint view) {
    Doctor doctor = schedule.findDoctor(move.doctor()).orElseThrow();
    diary.open(visit, doctor);
    if (!isStranded(owner, visit, view)) {
      return notStranded(visit);
    }
    BookingCommand command =
        BookingCommand.from(new BookingSource.Rebooking(view.caller(), visit))
            .knowing(Participants.of(visit).withDoctor(doctor))
            .at(move.start());
    if (!doctor.offers(visit.visitType())) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("booking.transition.visit-type-not-offered"));
    }
    // A visit that has begun may still go to a colleague, but none goes further back.
    if (command.start().isBefore(view.now()) && !command.start().equals(visit.start())) {
      throw Problems.NOT_AVAILABLE.because(Messages.get("booking.rebooking.in-the-past"));
    }
    Instant before = visit.start();
    service.execute(command);
    return new Result(RebookingApi.movedRow(visit, before), Result.Outcome.MOVED, null);
  }

  private Result each(UUID booking, Function<Booking, Result> work) {
    try {
      return Transactions.call(() -> work.apply(bookings.findById(booking)));
    } catch (ProblemException refusal) {
      Problem problem = refusal.problem();
      String detail =
          problem.errors().isEmpty() ? problem.detail() : problem.errors().get(0).detail();
      return new Result(
          Transactions.call(() -> RebookingApi.row(bookings.findById(booking))),
          Result.Outcome.FAILED,
          detail);
    }
  }

  private static boolean isStranded(Plan owner, Booking visit, Viewpoint view) {
    Doctor doctor = owner.doctor();
    return visit.needsAttention()
        && visit.replaces() == null
        && visit.time().end().isAfter(view.now())
        && (visit.status() == BookingStatus.BOOKED || visit.status() == BookingStatus.REQUESTED)
        && (doctor == null || doctor.id().equals(visit.doctor().id()));
  }

  private static Result notStranded(Booking visit) {
    return new Result(
        RebookingApi.row(visit),
        Result.Outcome.UNCHANGED,
        Messages.get("booking.rebooking.not-stranded"));
  }

  /** Refuses the whole form, before anything is done, if it names what the clinic does not have. */
  private void requireKnown(Plan owner, Field<?> field, List<UUID> visits, List<UUID> doctors) {
    UUID clinic = owner.clinic().id();
    Transactions.run(
        () -> {
          if (bookings.at(clinic, visits).size() < visits.size()) {
            throw Problems.INVALID_FIELDS.at(
                field.name(), Messages.get("booking.rebooking.unknown-booking"));
          }
          if (!doctors.stream()
              .distinct()
              .allMatch(
                  id ->
                      schedule
                          .findDoctor(id)
                          .filter(doctor -> doctor.clinicId().equals(clinic))
                          .isPresent())) {
            throw Problems.INVALID_FIELDS.at(
                field.name(), Messages.get("booking.resolver.unknown-doctor-id"));
          }
        });
  }
}
