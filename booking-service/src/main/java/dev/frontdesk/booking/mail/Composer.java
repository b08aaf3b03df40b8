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
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.hypermedia.fields.BadValue;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.mail.Letter;
import dev.frontdesk.mail.Post;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Writes the letter for a queued message. Every method needs a transaction. */
@Singleton
final class Composer {
  private final Session session;
  private final Directories directories;
  private final Post post;
  private final Clock clock;
  private final FormerClocks formerClocks;
  private final Template text;
  private final Template html;

  Composer(
      Session session,
      Directories directories,
      Post post,
      Clock clock,
      FormerClocks formerClocks,
      @Location("visit-mail.txt") Template text,
      @Location("visit-mail.html") Template html) {
    this.session = session;
    this.directories = directories;
    this.post = post;
    this.clock = clock;
    this.formerClocks = formerClocks;
    this.text = text;
    this.html = html;
  }

  /**
   * The letter, unless there is nothing left to say. It shows the visit as its event left it, so
   * that letters which were delayed still tell the story in order.
   */
  Optional<Letter> write(MailQueue.Item item, Booking booking, String address) {
    List<Event> history =
        session
            .createSelectionQuery("from Event where bookingId = :booking order by id", Event.class)
            .setParameter("booking", booking.id())
            .getResultList();
    int sequence = history.stream().map(Event::id).toList().indexOf(UUID.fromString(item.detail()));
    Event event = history.get(sequence);
    UnaryOperator<Instant> byPresentClocks = formerClocks.since(event, booking.clinic());
    Instant start = byPresentClocks.apply(requireNonNull(event.startsAt()));
    Duration length = Duration.between(event.startsAt(), requireNonNull(event.endsAt()));
    Optional<Instant> movedFrom =
        Optional.ofNullable(event.previousStartsAt()).map(byPresentClocks);
    CalendarEntry visit =
        new CalendarEntry(
            booking,
            session.find(Doctor.class, requireNonNull(event.doctorId())),
            new Interval(start, start.plus(length)),
            status(event),
            sequence,
            event.occurredAt());
    Optional<Occasion> occasion =
        item.key().kind() == MailQueue.Kind.REMINDER
            ? Optional.of(Occasion.REMINDER)
            : Occasion.of(event, sequence == 0 ? null : status(history.get(sequence - 1)));
    return occasion
        .filter(each -> stillHolds(each, visit))
        .map(each -> letter(address, each, visit, movedFrom));
  }

  private boolean stillHolds(Occasion occasion, CalendarEntry visit) {
    Booking booking = visit.booking();
    Instant now = clock.instant();
    return switch (occasion) {
      case OFFERED -> booking.status(now) == Status.HELD;
      // A visit that could not keep its time is flagged, and staff settle it with the patient.
      case ZONE_CORRECTED ->
          visit.status() == Status.BOOKED
              && booking.status(now) == Status.BOOKED
              && !booking.needsAttention();
      case REMINDER ->
          booking.status(now) == Status.BOOKED
              && booking.time().equals(visit.time())
              && booking.doctor().id().equals(visit.doctor().id())
              && now.isBefore(booking.start());
      default -> true;
    };
  }

  private Letter letter(
      String address, Occasion occasion, CalendarEntry visit, Optional<Instant> movedFrom) {
    Booking booking = visit.booking();
    Clinic clinic = booking.clinic();
    Urls urls = directories.urls();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Patient", booking.patient().name());
    facts.put("Visit", visit.forPatient());
    facts.put(
        "When", Times.prompt(visit.time().start(), clinic.zone()) + " (" + clinic.zone() + ")");
    if (occasion == Occasion.MOVED) {
      movedFrom.ifPresent(before -> facts.put("Moved from", Times.prompt(before, clinic.zone())));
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
                    CalendarFile.typeOfMessage(visit),
                    CalendarFile.ofMessage(visit, urls, post.senderAddress(), asSent(address))))
            : List.of());
  }

  /** An address with no ASCII form is refused when the letter is handed over. */
  private static String asSent(String address) {
    try {
      return EmailAddresses.forServers(address);
    } catch (BadValue e) {
      return address;
    }
  }

  private static Status status(Event event) {
    return Status.valueOf(
        requireNonNull(event.status()).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
