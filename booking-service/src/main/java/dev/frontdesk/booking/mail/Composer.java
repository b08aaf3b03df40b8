package dev.frontdesk.booking.mail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.bookings.Status;
import dev.frontdesk.booking.calendars.CalendarEntry;
import dev.frontdesk.booking.calendars.CalendarFile;
import dev.frontdesk.booking.events.Event;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.mail.Letter;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Writes the letter for a queued message. Every method needs a transaction. */
@Singleton
final class Composer {
  private final Session session;
  private final Directories directories;
  private final Clock clock;
  private final Template text;
  private final Template html;

  Composer(
      Session session,
      Directories directories,
      Clock clock,
      @Location("visit-mail.txt") Template text,
      @Location("visit-mail.html") Template html) {
    this.session = session;
    this.directories = directories;
    this.clock = clock;
    this.text = text;
    this.html = html;
  }

  /** The account that the message's patient is linked to. */
  Optional<UUID> account(MailQueue.Item item) {
    return Optional.ofNullable(session.find(Booking.class, item.booking()).patient().accountId());
  }

  /**
   * The letter, unless there is nobody to write to or nothing left to say. It shows the visit as
   * its event left it, so that letters which were delayed still tell the story in order.
   *
   * @param family where to write if the patient has no address
   */
  Optional<Letter> write(MailQueue.Item item, Optional<String> family) {
    Booking booking = session.find(Booking.class, item.booking());
    Patient patient = booking.patient();
    Optional<String> address = Optional.ofNullable(patient.details().email()).or(() -> family);
    if (!patient.inUse() || address.isEmpty()) {
      return Optional.empty();
    }
    List<Event> history =
        session
            .createSelectionQuery("from Event where bookingId = :booking order by id", Event.class)
            .setParameter("booking", booking.id())
            .getResultList();
    int sequence = history.stream().map(Event::id).toList().indexOf(item.event());
    Event event = history.get(sequence);
    CalendarEntry visit =
        new CalendarEntry(
            booking,
            session.find(Doctor.class, requireNonNull(event.doctorId())),
            new Interval(requireNonNull(event.startsAt()), requireNonNull(event.endsAt())),
            status(event),
            sequence,
            event.occurredAt());
    Optional<Occasion> occasion =
        item.reminder()
            ? Optional.of(Occasion.REMINDER)
            : Occasion.of(event.type(), sequence == 0 ? null : status(history.get(sequence - 1)));
    return occasion
        .filter(each -> stillHolds(each, visit))
        .map(each -> letter(address.get(), each, visit, event));
  }

  private boolean stillHolds(Occasion occasion, CalendarEntry visit) {
    Booking booking = visit.booking();
    Instant now = clock.instant();
    return switch (occasion) {
      case OFFERED -> booking.status(now) == Status.HELD;
      case REMINDER ->
          booking.status(now) == Status.BOOKED
              && booking.time().equals(visit.time())
              && booking.doctor().id().equals(visit.doctor().id())
              && now.isBefore(booking.start());
      default -> true;
    };
  }

  private Letter letter(String address, Occasion occasion, CalendarEntry visit, Event event) {
    Booking booking = visit.booking();
    Clinic clinic = booking.clinic();
    Urls urls = directories.urls();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Patient", booking.patient().name());
    facts.put("Visit", visit.forPatient());
    facts.put(
        "When", Times.prompt(visit.time().start(), clinic.zone()) + " (" + clinic.zone() + ")");
    Instant before = event.previousStartsAt();
    if (occasion == Occasion.MOVED && before != null) {
      facts.put("Moved from", Times.prompt(before, clinic.zone()));
    }
    Instant expiry = booking.expiresAt();
    if (occasion == Occasion.OFFERED && expiry != null) {
      facts.put("Kept until", Times.prompt(expiry, clinic.zone()));
    }
    facts.put(
        "Where",
        Stream.concat(Stream.of(clinic.name()), requireNonNullElse(clinic.address(), "").lines())
            .filter(line -> !line.isBlank())
            .collect(joining(", ")));
    Map<String, Object> data =
        Map.of(
            "headline",
            occasion.headline,
            "lead",
            occasion.lead,
            "facts",
            facts,
            "link",
            Bookings.BOOKING.url(urls, booking),
            "hasAccount",
            booking.patient().accountId() != null);
    return new Letter(
        address,
        occasion.headline
            + ": "
            + Times.prompt(visit.time().start(), clinic.zone())
            + ", "
            + clinic.name(),
        text.render(data),
        html.render(data),
        occasion.carriesCalendar()
            ? List.of(
                new Letter.Attachment(
                    CalendarFile.NAME,
                    CalendarFile.CONTENT_TYPE,
                    CalendarFile.ofVisit(visit, urls)))
            : List.of());
  }

  private static Status status(Event event) {
    return Status.valueOf(
        requireNonNull(event.status()).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
