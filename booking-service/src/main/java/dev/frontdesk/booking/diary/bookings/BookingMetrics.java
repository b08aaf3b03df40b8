package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.fields.Values;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;

/** Counts the bookings that this replica makes, on every write path, once they are committed. */
@Singleton
@Startup
final class BookingMetrics {
  private final Map<BookingStatus, Counter> made = new EnumMap<>(BookingStatus.class);

  record Made(BookingStatus status) {}

  BookingMetrics(MeterRegistry metrics) {
    BookingStatus.PLANNED.forEach(
        status ->
            made.put(status, metrics.counter("frontdesk.bookings", "status", Values.word(status))));
  }

  void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) Made booking) {
    requireNonNull(made.get(booking.status())).increment();
  }
}
