package dev.frontdesk.booking.diary.series;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.BatchService;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.diary.bookings.SeriesRepository;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the forms of a series. Needs a transaction. */
@Singleton
final class SeriesService {
  private final SeriesRepository seriesRows;
  private final BookingRepository bookings;
  private final ScheduleLookup schedule;
  private final BatchService batches;
  private final BookingResolver resolver;
  private final AccountBookingLimits limits;

  SeriesService(
      SeriesRepository seriesRows,
      BookingRepository bookings,
      ScheduleLookup schedule,
      BatchService batches,
      BookingResolver resolver,
      AccountBookingLimits limits) {
    this.seriesRows = seriesRows;
    this.bookings = bookings;
    this.schedule = schedule;
    this.batches = batches;
    this.resolver = resolver;
    this.limits = limits;
  }

  Optional<SeriesVisits> find(UUID id) {
    return seriesRows
        .findByIdOptional(id)
        .map(
            series -> {
              List<Booking> visits = bookings.inSeries(id);
              Booking last = visits.get(visits.size() - 1);
              return new SeriesVisits(
                  series,
                  visits,
                  schedule.activeDoctors(last.clinicId()).stream()
                      .filter(doctor -> doctor.offers(last.visitType()))
                      .toList());
            });
  }

  /** Locks the visits' doctors and the one whom a move names, and reads the series again. */
  SeriesVisits open(SeriesVisits series, @Nullable String doctor) {
    batches.open(
        series.visits(),
        Stream.ofNullable(doctor)
            .flatMap(name -> schedule.findDoctor(series.first().clinicId(), name).stream())
            .toList());
    return find(series.id()).orElseThrow();
  }

  /** Whether a cancellation from there on has left nothing open, as after a double click. */
  boolean isCancelledAlready(SeriesVisits series, Submission form, Instant now) {
    return form.find(SeriesApi.FROM, text -> startOf(series, text))
        .filter(from -> series.open(now).stream().allMatch(visit -> visit.start().isBefore(from)))
        .filter(
            from ->
                series.visits().stream()
                    .anyMatch(
                        visit ->
                            visit.status() == BookingStatus.CANCELLED
                                && !visit.start().isBefore(from)))
        .isPresent();
  }

  void cancel(SeriesVisits series, Submission form, Viewpoint view) {
    List<Booking> visits = chosen(series, form, view, SeriesApi.MAY_CANCEL);
    batches.take(
        BookingTransition.CANCEL, visits, view, form.orNull(BookingTransition.CANCEL_REASON));
    batches.tellAsOne(visits);
  }

  void approve(SeriesVisits series, Viewpoint view) {
    List<Booking> visits = series.allowed(view, SeriesApi.MAY_APPROVE);
    batches.take(BookingTransition.APPROVE, visits, view, null);
    batches.tellAsOne(visits);
  }

  void move(SeriesVisits series, Submission form, Viewpoint view) {
    Clinic clinic = series.first().clinic();
    limits.requireUnblocked(view.caller(), clinic.id());
    List<Booking> visits = chosen(series, form, view, SeriesApi.MAY_MOVE);
    // One that was moved alone may have passed others. They keep their present order.
    List<Integer> positions = visits.stream().map(SeriesService::position).sorted().toList();
    ZonedDateTime first =
        form.get(SeriesApi.SLOT, slot -> slot.exactly(clinic.zone())).atZone(clinic.zone());
    BookingChoices choices =
        new BookingChoices(false, form.find(SeriesApi.OVERRIDE).orElse(false), false, null, null);
    List<BookingCommand> commands = new ArrayList<>();
    List<Integer> weeks = new ArrayList<>();
    for (int index = 0; index < visits.size(); index++) {
      Booking visit = visits.get(index);
      int later = (positions.get(index) - positions.get(0)) * series.series().everyWeeks();
      BookingCommand command =
          resolver.fill(
              BookingCommand.from(new BookingSource.Move(view.caller(), visit, choices))
                  .knowing(Participants.of(visit))
                  .naming(
                      BookingNames.NONE.with(
                          BookingNames.Part.DOCTOR, form.orNull(SeriesApi.DOCTOR))));
      boolean isThere =
          first.plusWeeks(later).toInstant().equals(visit.start())
              && command.participants().candidates().get(0).id().equals(visit.doctor().id());
      if (!isThere) {
        commands.add(command);
        weeks.add(later);
      }
    }
    batches.moveSeries(commands, first, weeks);
    batches.tellAsOne(
        commands.stream().map(command -> requireNonNull(command.source().moves())).toList());
  }

  /**
   * The open visits from the one that the form names. If the rule forbids one of them, none is
   * changed.
   */
  private static List<Booking> chosen(
      SeriesVisits series, Submission form, Viewpoint view, Rule<Booking> rule) {
    Instant from =
        form.find(SeriesApi.FROM, text -> startOf(series, text))
            .orElseGet(() -> series.allowed(view, rule).get(0).start());
    List<Booking> visits =
        series.open(view.now()).stream().filter(visit -> !visit.start().isBefore(from)).toList();
    if (visits.isEmpty()) {
      throw form.refuse(SeriesApi.FROM, Messages.get("booking.series.none-from-there"));
    }
    for (Booking visit : visits) {
      if (rule.check(view, visit) instanceof Verdict.RuledOut ruledOut) {
        throw ruledOut
            .problem()
            .at(
                SeriesApi.FROM.name(),
                Times.prompt(visit.start(), visit.clinic().zone()) + ": " + ruledOut.reason());
      }
    }
    return visits;
  }

  private static Instant startOf(SeriesVisits series, String text) {
    return Values.asId(text)
        .map(
            id ->
                series.visits().stream()
                    .filter(visit -> visit.id().equals(id))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InvalidValueException(Messages.get("booking.series.unknown-visit")))
                    .start())
        .orElseGet(() -> dateOrTime(text).asStart(series.first().clinic().zone()));
  }

  private static DateOrTime dateOrTime(String text) {
    try {
      return DateOrTime.parse(text);
    } catch (InvalidValueException e) {
      throw new InvalidValueException(Messages.get("booking.series.from-is-unclear"));
    }
  }

  private static int position(Booking visit) {
    return requireNonNull(visit.series()).seriesPosition();
  }
}
