package dev.frontdesk.booking.bookings;

import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;

/**
 * Writes down the end of lapsed holds, so that their events and waitlist offers need not wait for a
 * caller. Replicas may all run it: the doctor's lock makes them take turns.
 */
@Singleton
public final class HoldSweeper {
  private final BookingRepository bookings;
  private final Diary diary;
  private final Clock clock;

  HoldSweeper(BookingRepository bookings, Diary diary, Clock clock) {
    this.bookings = bookings;
    this.diary = diary;
    this.clock = clock;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  public void sweep() {
    Transactions.call(() -> bookings.doctorsWithLapsedHolds(clock.instant()))
        .forEach(doctor -> Transactions.run(() -> diary.open(doctor)));
  }
}
