package dev.frontdesk.booking.support.rights;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Checks the rights that are due with identity, and tells of each one that is gone. */
@Singleton
public final class RightsWatcher {
  private static final Logger LOG = Logger.getLogger(RightsWatcher.class);
  private static final int AT_ONCE = 200;
  private static final int BATCHES_A_RUN = 10;
  private static final Duration AFTER_A_FAULT = Duration.ofMinutes(1);

  private final RightsChangeReader changes;
  private final MakerRightRepository makers;
  private final RightsAuthority authority;
  private final Event<RightLost> lost;
  private final QueueMetrics queueMetrics;

  RightsWatcher(
      RightsChangeReader changes,
      MakerRightRepository makers,
      RightsAuthority authority,
      Event<RightLost> lost,
      QueueMetrics queueMetrics) {
    this.changes = changes;
    this.makers = makers;
    this.authority = authority;
    this.lost = lost;
    this.queueMetrics = queueMetrics;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void watch() {
    try {
      changes.takeUp();
      checkDue();
    } catch (ProblemException e) {
      // No right can change while identity is down, and it keeps earlier changes until they are
      // read.
      LOG.debugf("Cannot ask identity about rights: %s", e.problem().detail());
    }
  }

  public void checkDue() {
    for (int batch = 0; batch < BATCHES_A_RUN; batch++) {
      List<MakerRightRepository.Row> due = makers.due(AT_ONCE);
      if (due.isEmpty()) {
        return;
      }
      check(due);
    }
  }

  /** Ends a thing now if its maker has lost the right. Call it outside any transaction. */
  public void checkNow(UUID thing) {
    List<MakerRightRepository.Row> rows = makers.of(thing);
    if (!rows.isEmpty()) {
      check(rows);
    }
  }

  private void check(List<MakerRightRepository.Row> rows) {
    Set<Right> gone =
        authority.lost(rows.stream().map(MakerRightRepository.Row::right).distinct().toList());
    makers.confirm(rows.stream().filter(row -> !gone.contains(row.right())).toList());
    rows.stream().filter(row -> gone.contains(row.right())).forEach(this::end);
  }

  /** Removing the row first settles the race with another replica, and with a new maker. */
  private void end(MakerRightRepository.Row row) {
    try {
      Transactions.run(
          () -> {
            if (makers.remove(row)) {
              lost.fire(new RightLost(row.thing(), row.right().holder()));
            }
          });
    } catch (RuntimeException e) {
      LOG.errorf(e, "Cannot end %s, whose maker has lost the right to it", row.thing());
      queueMetrics.setAside("rights");
      makers.postpone(row, AFTER_A_FAULT);
    }
  }
}
