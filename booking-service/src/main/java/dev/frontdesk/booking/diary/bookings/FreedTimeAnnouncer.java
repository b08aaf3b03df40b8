package dev.frontdesk.booking.diary.bookings;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Fires {@link TimeFreed}, or holds it back while several visits change as one, so that nobody is
 * offered a time that the same change is about to take or to end.
 */
@Singleton
final class FreedTimeAnnouncer {
  private static final ThreadLocal<Set<TimeFreed>> HELD_BACK = new ThreadLocal<>();

  private final Event<TimeFreed> observers;

  FreedTimeAnnouncer(Event<TimeFreed> observers) {
    this.observers = observers;
  }

  void announce(TimeFreed freed) {
    Set<TimeFreed> heldBack = HELD_BACK.get();
    if (heldBack == null) {
      observers.fire(freed);
    } else {
      heldBack.add(freed);
    }
  }

  void announceAfter(Runnable change) {
    Set<TimeFreed> heldBack = new LinkedHashSet<>();
    HELD_BACK.set(heldBack);
    try {
      change.run();
    } finally {
      HELD_BACK.remove();
    }
    heldBack.forEach(observers::fire);
  }
}
