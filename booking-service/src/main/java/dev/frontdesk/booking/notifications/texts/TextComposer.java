package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.notifications.links.VisitLinks;
import dev.frontdesk.booking.notifications.mail.VisitMailKind;
import dev.frontdesk.booking.notifications.mail.VisitNews;
import dev.frontdesk.booking.notifications.mail.VisitNewsReader;
import dev.frontdesk.booking.records.patients.TextNumber;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.peers.DirectoryCache;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a text. A locked phone shows it to anyone, so it names no patient, doctor, kind of visit
 * or reason. Needs a transaction.
 */
@Singleton
final class TextComposer {
  private final VisitNewsReader reader;
  private final VisitLinks links;
  private final DirectoryCache directories;
  private final Clock clock;

  TextComposer(VisitNewsReader reader, VisitLinks links, DirectoryCache directories, Clock clock) {
    this.reader = reader;
    this.links = links;
    this.directories = directories;
    this.clock = clock;
  }

  /**
   * What is still worth a text. Unlike mail, texts do not tell a visit's whole story: news that
   * later news has overtaken is dropped.
   */
  Optional<VisitNews> news(TextQueueRepository.Item item, Booking booking) {
    Instant now = clock.instant();
    return reader
        .read(booking, item.event(), item.reminder())
        .filter(
            news ->
                news.kind() != VisitMailKind.ZONE_CORRECTED
                    && news.visit().status() == booking.status(now)
                    && news.visit().time().start().equals(booking.start())
                    && now.isBefore(booking.start()));
  }

  /** The earliest moment that the news bears on. */
  static Instant neededBy(VisitNews news) {
    Booking booking = news.visit().booking();
    return Stream.of(
            Optional.of(booking.start()),
            news.movedFrom(),
            Optional.ofNullable(booking.expiresAt()),
            Optional.ofNullable(booking.replaces()).map(Booking::start))
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  String write(VisitNews news, TextNumber to) {
    Booking booking = news.visit().booking();
    Clinic clinic = booking.clinic();
    String said =
        booking
            .patient()
            .language()
            .speak(
                () ->
                    Messages.get(
                        "booking.text.body",
                        clinic.name(),
                        news.headline(),
                        Times.write(
                            "booking.text.pattern", booking.start().atZone(clinic.zone()))));
    return links
        .url(booking, to.e164(), directories.urls())
        .or(() -> Optional.ofNullable(clinic.phone()))
        .map(wayToAnswer -> said + "\n" + wayToAnswer)
        .orElse(said);
  }
}
