package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes several visits as one: all of them or none, and what they free is offered only
 * afterwards. Needs a transaction.
 */
@Singleton
public final class BatchService {
  private final Diary diary;
  private final TimeClaimer claimer;
  private final TransitionService transitions;
  private final FreedTimeAnnouncer freed;
  private final BookingEventLog log;
  private final BookingRepository bookings;

  BatchService(
      Diary diary,
      TimeClaimer claimer,
      TransitionService transitions,
      FreedTimeAnnouncer freed,
      BookingEventLog log,
      BookingRepository bookings) {
    this.diary = diary;
    this.claimer = claimer;
    this.transitions = transitions;
    this.freed = freed;
    this.log = log;
    this.bookings = bookings;
  }

  /**
   * Locks the doctors of the visits, and any others, and brings the visits up to date. Call it
   * before any rule is asked.
   */
  public void open(List<Booking> visits, List<Doctor> others) {
    Set<UUID> doctors =
        Stream.concat(
                visits.stream().flatMap(Booking::withPartner).map(Booking::doctor), others.stream())
            .map(Doctor::id)
            .collect(Collectors.toCollection(TreeSet::new));
    doctors.forEach(diary::lock);
    visits.forEach(bookings::refresh);
    if (!visits.stream().allMatch(visit -> doctors.contains(visit.doctor().id()))) {
      throw new Transactions.StartOver();
    }
    doctors.forEach(diary::open);
  }

  /** Takes a step for each opened visit. The caller has checked its rule. */
  public void take(
      BookingTransition step, List<Booking> visits, Viewpoint view, @Nullable String cancelReason) {
    freed.announceAfter(
        () -> visits.forEach(visit -> transitions.take(step, visit, view, cancelReason)));
  }

  /** Has one message tell a patient of what has just happened to these visits. */
  public void tellAsOne(List<Booking> visits) {
    log.tellAsOne(visits);
  }

  /**
   * Moves opened visits, as their commands say. All leave their times first, so that one can take
   * another's.
   */
  public void move(List<BookingCommand> commands) {
    freed.announceAfter(
        () -> {
          List<Diary.Departure> departures = leave(commands);
          for (int index = 0; index < commands.size(); index++) {
            arrive(departures.get(index), commands.get(index));
          }
        });
  }

  /**
   * Moves the opened visits of a series, or refuses with every date that clashes.
   *
   * @param weeks for each command, how long after the first start its visit goes
   */
  public void moveSeries(List<BookingCommand> commands, ZonedDateTime first, List<Integer> weeks) {
    freed.announceAfter(
        () -> {
          List<Diary.Departure> departures = leave(commands);
          SeriesDates dates =
              new SeriesDates(
                  IntStream.range(0, commands.size())
                      .mapToObj(
                          index ->
                              SeriesDates.attempt(
                                  first,
                                  weeks.get(index),
                                  start ->
                                      arrive(departures.get(index), commands.get(index).at(start))))
                      .toList());
          if (!dates.clashes().isEmpty()) {
            throw dates.refusal();
          }
        });
  }

  private List<Diary.Departure> leave(List<BookingCommand> commands) {
    commands.forEach(BookingCommand::requirePermitted);
    List<Diary.Departure> departures =
        commands.stream()
            .map(command -> diary.leave(requireNonNull(command.source().moves())))
            .toList();
    bookings.flush();
    return departures;
  }

  private void arrive(Diary.Departure departure, BookingCommand command) {
    Claim claim = claimer.claim(command.participants().candidates().get(0), command);
    diary.requireFree(departure.booking().patient(), claim, null);
    diary.arrive(departure, claim, command.actor());
  }
}
