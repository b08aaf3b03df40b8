package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores bookings, and changes their times and statuses. Only {@link AgreedVisitWriter} and {@link
 * QuickBooker} store any elsewhere, and only {@link ZoneChangeMover} and {@link VisitResizer}
 * change times elsewhere. Every method needs a transaction.
 *
 * <p>Locks are taken in one order: the clinic's rooms, doctors by id, the account, then the
 * patient.
 */
@ApplicationScoped
public class Diary {
  /**
   * How many lapsed holds are ended together. Few, because each one's time may be tried against the
   * whole waitlist.
   */
  private static final int EXPIRED_AT_ONCE = 10;

  private final BookingRepository bookings;
  private final ReservationRepository reservations;
  private final TimetableCache timetables;
  private final PatientRepository patients;
  private final BookingEventLog log;
  private final Event<Object> observers;
  private final FreedTimeAnnouncer freed;
  private final IdGenerator ids;
  private final Clock clock;

  Diary(
      BookingRepository bookings,
      ReservationRepository reservations,
      TimetableCache timetables,
      PatientRepository patients,
      BookingEventLog log,
      Event<Object> observers,
      FreedTimeAnnouncer freed,
      IdGenerator ids,
      Clock clock) {
    this.bookings = bookings;
    this.reservations = reservations;
    this.timetables = timetables;
    this.patients = patients;
    this.log = log;
    this.observers = observers;
    this.freed = freed;
    this.ids = ids;
    this.clock = clock;
  }

  /**
   * Locks a doctor, and ends the doctor's lapsed holds, so that the waitlist gets their time before
   * the caller does.
   */
  public Timetable open(UUID doctor) {
    Timetable timetable = timetables.lock(doctor);
    boolean more = true;
    while (more) {
      more = expireSomeHolds(doctor, clock.instant());
    }
    return timetable;
  }

  void lock(UUID doctor) {
    timetables.lock(doctor);
  }

  /** Locks a booking's doctor, and any others, and brings the booking up to date. */
  public void open(Booking booking, Doctor... others) {
    UUID doctor = booking.doctor().id();
    List<UUID> all =
        Stream.concat(Stream.of(doctor), Stream.of(others).map(Doctor::id))
            .distinct()
            .sorted()
            .toList();
    all.forEach(timetables::lock);
    bookings.refresh(booking);
    if (!booking.doctor().id().equals(doctor)) {
      throw new Transactions.StartOver();
    }
    expireSomeHolds(doctor, booking.start());
  }

  /** Books a claimed time. A refusal comes before any write, so the transaction can go on. */
  Booking book(Claim claim, BookingCommand command, Patient patient) {
    requireFree(patient, claim, null);
    Booking booking = store(claim, command, patient);
    observers.fire(new BookingMetrics.Made(booking.status()));
    return booking;
  }

  private Booking store(Claim claim, BookingCommand command, Patient patient) {
    Booking booking = new Booking(ids.next(), claim, command, patient, clock.instant());
    bookings.persist(booking);
    // Before the reservations, so that a visit which has changed meanwhile makes this start over.
    Optional.ofNullable(booking.replaces()).ifPresent(visit -> visit.setReplacement(booking));
    log.recordNew(booking, command.actor());
    reservations.reserve(booking);
    return booking;
  }

  /**
   * Holds or requests a claimed time for a visit, which keeps its own. An earlier offer or request
   * gives way.
   */
  Booking bookReplacement(Claim claim, BookingCommand command, Booking visit) {
    requireFree(visit.patient(), claim, visit);
    Optional<Booking> earlier = withdrawReplacementOf(visit);
    Booking replacement = store(claim, command, visit.patient());
    earlier.ifPresent(this::offerTimeOf);
    return replacement;
  }

  /** Moves an opened booking to a claimed time. */
  void move(Booking booking, Claim claim, Actor actor) {
    requireFree(booking.patient(), claim, booking);
    arrive(leave(booking), claim, actor);
  }

  /** A booking between two times, with what it has left behind. */
  record Departure(Booking booking, TimeFreed old, Optional<Booking> replacement) {}

  /** The first half of a move. */
  Departure leave(Booking booking) {
    Departure departure = new Departure(booking, timeOf(booking), withdrawReplacementOf(booking));
    if (!booking.hasLostItsHours()) {
      observers.fire(givenUp(booking));
    }
    reservations.release(booking);
    booking.setSharing(booking.sharing().withGroup(null));
    return departure;
  }

  /** The second half. The patient has been found free. */
  void arrive(Departure departure, Claim claim, Actor actor) {
    Booking booking = departure.booking();
    Instant oldStart = booking.start();
    booking.moveTo(claim);
    reservations.reserve(booking);
    log.record(
        EventType.BOOKING_RESCHEDULED,
        booking,
        actor,
        event -> {
          event.movedFrom(departure.old().doctor().id(), oldStart);
          event.setOverridden(booking.overridden());
        });
    observers.fire(new VisitChanged(booking));
    freed.announce(departure.old());
    departure.replacement().ifPresent(this::offerTimeOf);
  }

  /**
   * Changes the status of a booking that {@code open} has locked. The caller has already checked
   * the transition's rule.
   */
  public void advance(Booking booking, BookingTransition step, Actor actor) {
    BookingStatus next = step.outcome(booking, actor);
    if (booking.status() == BookingStatus.HELD && next.blocksTime()) {
      patients.lock(booking.patient());
      if (!reservations.makeFirm(booking)) {
        throw Problems.NOT_AVAILABLE.because(Messages.get("booking.diary.hold-expired"));
      }
    }
    boolean givenUp = !booking.hasLostItsHours();
    Optional<Booking> replacement = Optional.ofNullable(booking.replacement());
    // A patient who did not come may be counting on the move, and is told that it is off.
    replacement.ifPresent(next == BookingStatus.NO_SHOW ? this::turnDown : this::withdraw);
    booking.become(next, step.formName());
    if (step != BookingTransition.COMPLETE && step != BookingTransition.UNDO_COMPLETE) {
      booking.setArrivedAt(next == BookingStatus.ARRIVED ? clock.instant() : null);
    }
    settle(booking, step.event(next), actor);
    if (!next.blocksTime()) {
      if (givenUp) {
        observers.fire(givenUp(booking));
      }
      offerTimeOf(booking);
    }
    replacement.ifPresent(this::offerTimeOf);
  }

  /** Ends an offer or request whose time its visit is about to take, so nothing is freed. */
  void endAsAccepted(Booking replacement, BookingTransition step, Actor actor) {
    replacement.become(BookingStatus.CANCELLED, step.formName());
    settle(replacement, EventType.BOOKING_CANCELLED, actor);
  }

  /**
   * Ends a replacement that cannot be kept although its visit stays. A request is declined, so that
   * its patient is told.
   */
  void turnDown(Booking replacement) {
    if (replacement.status() == BookingStatus.HELD) {
      withdraw(replacement);
    } else {
      replacement.become(BookingStatus.DECLINED, null);
      settle(replacement, EventType.BOOKING_DECLINED, Actor.SYSTEM);
    }
  }

  /**
   * A replacement reserves only what its visit does not, so it cannot outlast a change to the
   * visit.
   */
  private Optional<Booking> withdrawReplacementOf(Booking visit) {
    Optional<Booking> open = Optional.ofNullable(visit.replacement());
    open.ifPresent(this::withdraw);
    return open;
  }

  /**
   * Cancels an opened hold that cannot be kept. What it frees is not offered yet: see {@link
   * #offerTimeOf}.
   */
  void withdraw(Booking hold) {
    hold.become(BookingStatus.CANCELLED, Booking.WITHDRAWN);
    settle(hold, EventType.BOOKING_CANCELLED, Actor.SYSTEM);
  }

  void offerTimeOf(Booking ended) {
    freed.announce(timeOf(ended));
  }

  /**
   * Ends the lapsed holds of a locked doctor that are nearest to the instant, and says whether
   * there were any. All end before any is offered, so that two neighbours can make room for one
   * long visit.
   */
  boolean expireSomeHolds(UUID doctor, Instant near) {
    List<Booking> lapsed = bookings.lapsedHolds(doctor, clock.instant(), near, EXPIRED_AT_ONCE);
    for (Booking hold : lapsed) {
      hold.become(BookingStatus.EXPIRED, null);
      settle(hold, EventType.BOOKING_EXPIRED, Actor.SYSTEM);
      observers.fire(givenUp(hold));
    }
    lapsed.forEach(this::offerTimeOf);
    return !lapsed.isEmpty();
  }

  private void settle(Booking booking, EventType event, Actor actor) {
    log.record(event, booking, actor);
    if (!booking.status().blocksTime()) {
      if (booking.sharing().isSeat()) {
        // A replacement may end under its visit's lock alone, while somebody is joining its group.
        lock(booking.doctor().id());
      }
      reservations.release(booking);
      Optional.ofNullable(booking.replaces()).ifPresent(visit -> visit.setReplacement(null));
    }
    observers.fire(new StatusChanged(booking, actor));
  }

  /** Locks the patient, and refuses a time at which the patient has another visit. */
  void requireFree(Patient patient, Claim claim, @Nullable Booking moving) {
    patients.lock(patient);
    if (!reservations.makeRoomFor(
        patient, claim.visit().at(claim.start()), moving, clock.instant())) {
      throw BookingProblems.PATIENT_BUSY.at(
          BookingCommand.SLOT, Messages.get("booking.reserved.patient-busy"));
    }
  }

  private static TimeFreed timeOf(Booking booking) {
    boolean turnedDown =
        !booking.status().blocksTime() && !Booking.WITHDRAWN.equals(booking.statusBy());
    return new TimeFreed(
        booking.doctor(),
        booking.visit().blocksAt(booking.start()),
        !booking.sharing().rooms().isEmpty(),
        turnedDown ? booking.waitlistEntryId() : null);
  }

  private static TimeGivenUp givenUp(Booking booking) {
    return new TimeGivenUp(booking.patient(), booking.doctor(), booking.time());
  }
}
