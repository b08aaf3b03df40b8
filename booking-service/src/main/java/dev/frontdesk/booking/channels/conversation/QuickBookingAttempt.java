package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.QuickBooker;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.GuardedInserts;
import dev.frontdesk.kit.store.IdempotencyKeys;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/** Lets the {@link QuickBooker} try a request first. Call it outside any transaction. */
@Singleton
final class QuickBookingAttempt {

  private final CurrentCall call;
  private final ClinicCache clinics;
  private final QuickBooker booker;
  private final IdempotencyKeys keys;
  private final GuardedInserts inserts;
  private final Counter written;
  private final Counter refused;

  QuickBookingAttempt(
      CurrentCall call,
      ClinicCache clinics,
      QuickBooker booker,
      IdempotencyKeys keys,
      GuardedInserts inserts,
      MeterRegistry metrics) {
    this.call = call;
    this.clinics = clinics;
    this.booker = booker;
    this.keys = keys;
    this.inserts = inserts;
    this.written = metrics.counter("frontdesk.quick.bookings", "outcome", "written");
    this.refused = metrics.counter("frontdesk.quick.bookings", "outcome", "fell-back");
  }

  /** The booking, once it is committed. */
  Optional<Booking> book(Supplier<BookingCommand> command) {
    if (!call.caller().worksSomewhere()) {
      return Optional.empty();
    }
    GuardedInsert rows = inserts.begin();
    Optional<Booking> booking = prepare(command, rows);
    if (booking.isEmpty()) {
      return Optional.empty();
    }
    if (!rows.run()) {
      refused.increment();
      return Optional.empty();
    }
    written.increment();
    return booking;
  }

  private Optional<Booking> prepare(Supplier<BookingCommand> command, GuardedInsert rows) {
    try {
      Optional<Booking> booking = clinics.unchecked(() -> booker.prepare(command.get(), rows));
      booking.ifPresent(
          made -> keys.remember(new IdempotencyKeys.Made(made.id(), Json.object()), rows));
      return booking;
    } catch (ProblemException perhapsStale) {
      return Optional.empty();
    }
  }
}
