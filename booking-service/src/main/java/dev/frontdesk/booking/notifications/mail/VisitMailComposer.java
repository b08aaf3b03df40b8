package dev.frontdesk.booking.notifications.mail;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.notifications.calendars.CalendarEntry;
import dev.frontdesk.booking.notifications.calendars.CalendarFile;
import dev.frontdesk.booking.notifications.links.VisitLinks;
import dev.frontdesk.booking.schedule.copy.Clinic;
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
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Composes the mail for a queued message. Every method needs a transaction. */
@Singleton
final class VisitMailComposer {
  private final DirectoryCache directories;
  private final MailSender mailSender;
  private final VisitLinks links;
  private final Template text;
  private final Template html;

  VisitMailComposer(
      DirectoryCache directories,
      MailSender mailSender,
      VisitLinks links,
      @Location("visit-mail.txt") Template text,
      @Location("visit-mail.html") Template html) {
    this.directories = directories;
    this.mailSender = mailSender;
    this.links = links;
    this.text = text;
    this.html = html;
  }

  Email write(VisitNews news, String address) {
    Booking booking = news.visit().booking();
    return booking
        .patient()
        .language()
        .speak(() -> email(news, address))
        .onBehalfOf(booking.clinic().name(), booking.clinic().email());
  }

  private Email email(VisitNews news, String address) {
    CalendarEntry visit = news.visit();
    VisitMailKind occasion = news.kind();
    Booking booking = visit.booking();
    Clinic clinic = booking.clinic();
    Urls urls = directories.urls();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(Messages.get("booking.visit-mail.patient"), booking.patient().name());
    facts.put(Messages.get("booking.visit-mail.visit"), visit.forPatient());
    if (news.series().isEmpty()) {
      facts.put(
          Messages.get("booking.visit-mail.when"),
          Times.prompt(visit.time().start(), clinic.zone()) + " (" + clinic.zone() + ")");
    }
    for (int index = 0; index < news.series().size(); index++) {
      CalendarEntry each = news.series().get(index);
      facts.put(
          Messages.get("booking.visit-mail.series.visit", index + 1),
          Times.prompt(each.time().start(), clinic.zone())
              + " ("
              + (each.doctor().id().equals(visit.doctor().id())
                  ? clinic.zone()
                  : each.doctor().name())
              + ")"
              + (each.status().blocksTime()
                  ? each.booking().roomNames().stream().map(", "::concat).collect(joining())
                  : ""));
    }
    if (news.series().isEmpty() && visit.status().blocksTime() && !booking.roomNames().isEmpty()) {
      facts.put(Messages.get("booking.visit.link.rooms"), String.join(", ", booking.roomNames()));
    }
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
      news.movedFrom()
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
    Optional.ofNullable(clinic.phone())
        .ifPresent(phone -> facts.put(Messages.get("booking.visit-mail.phone"), phone));
    Optional<String> ownLink = links.url(booking, address, urls);
    Map<String, Object> data =
        Map.of(
            "headline",
            news.headline(),
            "lead",
            news.lead(),
            "facts",
            facts,
            "link",
            ownLink.orElseGet(() -> BookingApi.BOOKING.url(urls, booking)),
            "opens",
            ownLink.isPresent() || booking.patient().accountId() != null);
    return new Email(
        address,
        news.headline()
            + ": "
            + Times.prompt(visit.time().start(), clinic.zone())
            + ", "
            + clinic.name(),
        text.render(data),
        html.render(data),
        occasion.carriesCalendar() ? List.of(calendar(news, urls, address)) : List.of());
  }

  private Email.Attachment calendar(VisitNews news, Urls urls, String address) {
    CalendarEntry visit = news.visit();
    return news.series().isEmpty()
        ? new Email.Attachment(
            CalendarFile.NAME,
            CalendarFile.typeOfMessage(visit),
            CalendarFile.ofMessage(visit, urls, mailSender.senderAddress(), asSent(address)))
        : new Email.Attachment(
            CalendarFile.NAME,
            CalendarFile.TYPE_OF_SERIES,
            CalendarFile.ofSeries(news.series(), urls, mailSender.senderAddress()));
  }

  /** An address with no ASCII form is refused later, when the mail is sent. */
  private static String asSent(String address) {
    try {
      return EmailAddresses.forServers(address);
    } catch (InvalidValueException e) {
      return address;
    }
  }
}
