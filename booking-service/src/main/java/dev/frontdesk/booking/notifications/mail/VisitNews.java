package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.notifications.calendars.CalendarEntry;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.util.Optional;

/** What one message has to say about a visit, by mail or by text. */
public record VisitNews(VisitMailKind kind, CalendarEntry visit, Optional<Instant> movedFrom) {
  public String headline() {
    return Messages.get(kind.headlineKey);
  }
}
