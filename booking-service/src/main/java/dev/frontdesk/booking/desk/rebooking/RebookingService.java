package dev.frontdesk.booking.desk.rebooking;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.BatchService;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan. Each visit has a transaction of its own, so one that fails stops no other.
 * Seats that go from one group to one new time share theirs, so that the group can take its room
 * along. Only a visit that is still stranded is touched, so a repeat changes nothing. Call it
 * outside any transaction.
 */
@Singleton
final class RebookingService {
  private final BookingRepository bookings;
  private final ScheduleLookup schedule;
  private final Diary diary;
  private final BookingService service;
  private final TransitionService transitions;
  private final BatchService batches;

  RebookingService(
      BookingRepository bookings,
      ScheduleLookup schedule,
      Diary diary,
      BookingService service,
      TransitionService transitions,
      BatchService batches) {
    this.bookings = bookings;
    this.schedule = schedule;
    this.diary = diary;
    this.service = service;
    this.transitions = transitions;
    this.batches = batches;
  }

  List<Result> apply(Plan owner, List<Move> moves, Viewpoint view) {
    requireKnown(
        owner,
        RebookingApi.MOVES,
        moves.stream().map(Move::booking).toList(),
        moves.stream().map(Move::doctor).toList());
    Map<UUID, Result> together = new HashMap<>();
    byGroupAndTarget(owner, moves)
        .forEach(seats -> together.putAll(moveTogether(owner, seats, view)));
    return moves.stream()
        .map(
            move ->
                Optional.ofNullable(together.get(move.booking()))
                    .orElseGet(() -> each(move.booking(), visit -> move(owner, visit, move, view))))
        .toList();
  }

  private List<List<Move>> byGroupAndTarget(Plan owner, List<Move> moves) {
    Map<UUID, UUID> groups =
        Transactions.call(
            () ->
                bookings
                    .at(owner.clinic().id(), moves.stream().map(Move::booking).toList())
                    .stream()
                    .filter(visit -> visit.sharing().isSeat())
                    .collect(
                        Collectors.toMap(
                            Booking::id, visit -> requireNonNull(visit.sharing().groupId()))));
    return moves.stream()
        .filter(move -> groups.containsKey(move.booking()))
        .collect(
            Collectors.groupingBy(
                move ->
                    List.of(
                        requireNonNull(groups.get(move.booking())), move.doctor(), move.start()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(seats -> seats.size() > 1)
        .toList();
  }

  /** Gives nothing if they cannot all go. Each is then tried alone, and gets its own reason. */
  private Map<UUID, Result> moveTogether(Plan owner, List<Move> moves, Viewpoint view) {
    Move target = moves.get(0);
    try {
      return Transactions.call(
          () -> {
            List<Booking> seats =
                bookings.at(owner.clinic().id(), moves.stream().map(Move::booking).toList());
            Doctor doctor = schedule.findDoctor(target.doctor()).orElseThrow();
            batches.open(seats, List.of(doctor));
            List<Booking> stranded =
                seats.stream().filter(seat -> isStranded(owner, seat, view)).toList();
            Instant before = seats.get(0).start();
            batches.move(
                stranded.stream().map(seat -> command(seat, doctor, target, view)).toList());
            return stranded.stream()
                .collect(Collectors.toMap(Booking::id, seat -> moved(seat, before)));
          });
    } catch (ProblemException refusal) {
      return Map.of();
    }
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
                      return Result.of(visit, Result.Outcome.CANCELLED, null);
                    }))
        .toList();
  }

  private Result move(Plan owner, Booking visit, Move move, Viewpoint view) {
    Doctor doctor = schedule.findDoctor(move.doctor()).orElseThrow();
    diary.open(visit, doctor);
    if (!isStranded(owner, visit, view)) {
      return notStranded(visit);
    }
    Instant before = visit.start();
    service.execute(command(visit, doctor, move, view));
    return moved(visit, before);
  }

  private static BookingCommand command(Booking visit, Doctor doctor, Move move, Viewpoint view) {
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
    return command;
  }

  private static Result moved(Booking visit, Instant before) {
    return new Result(
        Result.patientOf(visit), RebookingApi.movedRow(visit, before), Result.Outcome.MOVED, null);
  }

  private Result each(UUID booking, Function<Booking, Result> work) {
    try {
      return Transactions.call(() -> work.apply(bookings.findById(booking)));
    } catch (ProblemException refusal) {
      Problem problem = refusal.problem();
      String detail =
          problem.errors().isEmpty() ? problem.detail() : problem.errors().get(0).detail();
      return Transactions.call(
          () -> Result.of(bookings.findById(booking), Result.Outcome.FAILED, detail));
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
    return Result.of(
        visit, Result.Outcome.UNCHANGED, Messages.get("booking.rebooking.not-stranded"));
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
