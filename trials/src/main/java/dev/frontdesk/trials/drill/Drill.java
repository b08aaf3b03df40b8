package dev.frontdesk.trials.drill;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.launcher.Service;
import java.util.Set;

/** The faults, and the services whose requests each one may fail. */
enum Drill {
  KILL_IDENTITY(Service.IDENTITY),
  KILL_SCHEDULING(Service.SCHEDULING),
  KILL_BOOKING(Service.BOOKING),
  KILL_GATEWAY(Service.values()),
  KILL_POSTGRES(Service.values()),
  KILL_EVERYTHING(Service.values()),
  ROLLING_RESTART,
  SCHEDULING_DOWN(Service.SCHEDULING),
  IDENTITY_DOWN(Service.IDENTITY),
  /** On a system of its own: see {@link FailoverDrill}. */
  FAILOVER(Service.values());

  /** Keeping a service down begins with a kill as well. */
  static final Set<Drill> SHORT =
      Set.of(KILL_BOOKING, KILL_GATEWAY, KILL_POSTGRES, ROLLING_RESTART, SCHEDULING_DOWN, FAILOVER);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Service> mayFail;

  Drill(Service... mayFail) {
    this.mayFail = Set.of(mayFail);
  }

  boolean excuses(BookingTraffic.Failure failure) {
    return failure.passing() && mayFail.contains(failure.service());
  }

  @Override
  public String toString() {
    return Values.word(this);
  }
}
