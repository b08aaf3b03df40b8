package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.notifications.calendars.CalendarEntry;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What one message has to say about a visit, by mail or by text.
 *
 * @param series the visits of a series that it tells of, this one first. Empty for a single visit
 */
public record VisitNews(
    VisitMailKind kind,
    CalendarEntry visit,
    Optional<Instant> movedFrom,
    List<CalendarEntry> series) {
  public String headline() {
    return series.isEmpty()
        ? Messages.get(kind.headlineKey)
        : Messages.get(kind.seriesKey(), series.size());
  }

  String lead() {
    return series.isEmpty()
        ? Messages.get(kind.leadKey)
        : headline() + ". " + Messages.get("booking.visit-mail.series.lead");
  }
}
