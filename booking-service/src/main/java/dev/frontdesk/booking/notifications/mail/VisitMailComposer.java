package dev.frontdesk.booking.notifications.mail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.notifications.calendars.CalendarEntry;
import dev.frontdesk.booking.notifications.calendars.CalendarFile;
import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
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
import org.jspecify.annotations.Nullable;

/** Composes the mail for a queued message. Every method needs a transaction. */
@Singleton
final class VisitMailComposer {
  private final DirectoryCache directories;
  private final MailSender mailSender;
  private final Clock clock;
  private final FormerZoneRepository formerZones;
  private final Template text;
  private final Template html;
  private final EventRepository events;
  private final ScheduleLookup schedule;

  VisitMailComposer(
      DirectoryCache directories,
      MailSender mailSender,
      Clock clock,
      FormerZoneRepository formerZones,
      @Location("visit-mail.txt") Template text,
      @Location("visit-mail.html") Template html,
      EventRepository events,
      ScheduleLookup schedule) {
    this.directories = directories;
    this.mailSender = mailSender;
    this.clock = clock;
    this.formerZones = formerZones;
    this.text = text;
    this.html = html;
    this.events = events;
    this.schedule = schedule;
  }

  /**
   * The mail, unless there is nothing left to say. It shows the visit as it was just after its
   * event, so that delayed mails still report the changes in order.
   */
  Optional<Email> write(MailQueueRepository.Item item, Booking booking, String address) {
    List<Event> history = events.ofBooking(booking.id());
    int sequence = history.stream().map(Event::id).toList().indexOf(UUID.fromString(item.detail()));
    Event event = history.get(sequence);
    UnaryOperator<Instant> byPresentClocks = formerZones.since(event, booking.clinic());
    Instant start = byPresentClocks.apply(requireNonNull(event.startsAt()));
    Duration length = Duration.between(event.startsAt(), requireNonNull(event.endsAt()));
    Optional<Instant> movedFrom =
        Optional.ofNullable(event.previousStartsAt()).map(byPresentClocks);
    CalendarEntry visit =
        new CalendarEntry(
            booking,
            schedule.findDoctor(requireNonNull(event.doctorId())).orElseThrow(),
            new Interval(start, start.plus(length)),
            status(event),
            sequence,
            event.occurredAt());
    Optional<VisitMailKind> occasion =
        item.key().kind() == MailQueueRepository.Kind.REMINDER
            ? Optional.of(VisitMailKind.REMINDER)
            : kindOf(booking, event, sequence == 0 ? null : status(history.get(sequence - 1)));
    return occasion
        .filter(each -> stillHolds(each, visit))
        .map(each -> email(address, each, visit, movedFrom));
  }

  private static Optional<VisitMailKind> kindOf(
      Booking booking, Event change, @Nullable BookingStatus before) {
    return booking.replaces() == null
        ? VisitMailKind.of(change, before)
        : VisitMailKind.ofReplacement(change, before, booking.wasAccepted());
  }

  private boolean stillHolds(VisitMailKind occasion, CalendarEntry visit) {
    Booking booking = visit.booking();
    Instant now = clock.instant();
    return switch (occasion) {
      case OFFERED, EARLIER_OFFERED -> booking.status(now) == BookingStatus.HELD;
      // A visit that could not keep its time is flagged, and staff settle it with the patient.
      case ZONE_CORRECTED ->
          visit.status() == BookingStatus.BOOKED
              && booking.status(now) == BookingStatus.BOOKED
              && !booking.needsAttention();
      case REMINDER ->
          booking.status(now) == BookingStatus.BOOKED
              && booking.time().equals(visit.time())
              && booking.doctor().id().equals(visit.doctor().id())
              && now.isBefore(booking.start());
      default -> true;
    };
  }

  private Email email(
      String address, VisitMailKind occasion, CalendarEntry visit, Optional<Instant> movedFrom) {
    Booking booking = visit.booking();
    Clinic clinic = booking.clinic();
    Urls urls = directories.urls();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(Messages.get("booking.visit-mail.patient"), booking.patient().name());
    facts.put(Messages.get("booking.visit-mail.visit"), visit.forPatient());
    facts.put(
        Messages.get("booking.visit-mail.when"),
        Times.prompt(visit.time().start(), clinic.zone()) + " (" + clinic.zone() + ")");
    if (occasion == VisitMailKind.RESIZED) {
      facts.put(
          Messages.get("booking.visit-mail.until"),
          Times.prompt(visit.time().end(), clinic.zone()));
    }
    Booking kept = booking.replaces();
    if (kept != null && !booking.wasAccepted()) {
      facts.put(
          Messages.get("booking.visit-mail.present-time"),
          Times.prompt(kept.start(), clinic.zone()));
    }
    String reason = booking.cancelReason();
    if (reason != null && !visit.status().blocksTime()) {
      facts.put(Messages.get("booking.visit-mail.why"), reason);
    }
    if (occasion == VisitMailKind.MOVED || occasion == VisitMailKind.REQUEST_MOVED) {
      movedFrom
          .filter(before -> !before.equals(visit.time().start()))
          .ifPresent(
              before ->
                  facts.put(
                      Messages.get("booking.visit-mail.moved"),
                      Times.prompt(before, clinic.zone())));
    }
    Instant expiry = booking.expiresAt();
    if (visit.status() == BookingStatus.HELD && expiry != null) {
      facts.put(Messages.get("booking.visit-mail.kept-until"), Times.prompt(expiry, clinic.zone()));
    }
    facts.put(
        Messages.get("booking.visit-mail.where"),
        Stream.concat(Stream.of(clinic.name()), requireNonNullElse(clinic.address(), "").lines())
            .filter(line -> !line.isBlank())
            .collect(joining(", ")));
    Map<String, Object> data =
        Map.of(
            "headline",
            Messages.get(occasion.headlineKey),
            "lead",
            Messages.get(occasion.leadKey),
            "facts",
            facts,
            "link",
            BookingApi.BOOKING.url(urls, booking),
            "hasAccount",
            booking.patient().accountId() != null);
    return new Email(
        address,
        Messages.get(occasion.headlineKey)
            + ": "
            + Times.prompt(visit.time().start(), clinic.zone())
            + ", "
            + clinic.name(),
        text.render(data),
        html.render(data),
        occasion.carriesCalendar()
            ? List.of(
                new Email.Attachment(
                    CalendarFile.NAME,
                    CalendarFile.typeOfMessage(visit),
                    CalendarFile.ofMessage(
                        visit, urls, mailSender.senderAddress(), asSent(address))))
            : List.of());
  }

  /** An address with no ASCII form is refused later, when the mail is sent. */
  private static String asSent(String address) {
    try {
      return EmailAddresses.forServers(address);
    } catch (InvalidValueException e) {
      return address;
    }
  }

  private static BookingStatus status(Event event) {
    return BookingStatus.valueOf(
        requireNonNull(event.status()).toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
