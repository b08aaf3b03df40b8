package dev.frontdesk.kit.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final AtomicLong nanos = new AtomicLong();
  private final MemoryBudget budget = new MemoryBudget(100, 50, PATIENCE, nanos::get);
  private final List<String> evicted = new ArrayList<>();

  @Test
  void oneSenderCannotTakeAll() {
    hold("ann", 30);

    assertThat(open("ann").resize(21)).isFalse();
    assertThat(open("bob").resize(50)).isTrue();
    assertThat(open("cat").resize(21)).isFalse();
  }

  @Test
  void whoIsFurthestBehindGivesWayAndNoOneElse() {
    MemoryBudget.Hold stalled = hold("ann", 50);
    stalled.waitsForClient(PATIENCE.multipliedBy(2));
    hold("bob", 50).waitsForClient(PATIENCE);

    assertThat(open("cat").resize(10)).isTrue();

    assertThat(evicted).containsExactly("ann");
    assertThat(stalled.resize(1)).isFalse();
    assertThat(budget.used()).isEqualTo(60);
  }

  @Test
  void aSenderThatKeepsUpOrIsBeingWorkedOnIsNotEvicted() {
    MemoryBudget.Hold complete = hold("ann", 50);
    complete.waitsForClient(PATIENCE);
    complete.waitsForServer();
    hold("bob", 50).waitsForClient(Duration.ZERO);

    assertThat(open("cat").resize(10)).isFalse();
    nanos.addAndGet(PATIENCE.toNanos());
    assertThat(open("cat").resize(10)).isTrue();
    assertThat(evicted).containsExactly("bob");
  }

  @Test
  void aSenderOverItsShareEvictsOnlyItsOwn() {
    hold("ann", 10).waitsForClient(PATIENCE.multipliedBy(2));
    hold("bob", 50).waitsForClient(PATIENCE);

    assertThat(open("bob").resize(10)).isTrue();
    assertThat(evicted).containsExactly("bob");
  }

  @Test
  void roomIsGivenBackOnce() {
    MemoryBudget.Hold hold = hold("ann", 50);
    hold.close();
    hold.close();

    assertThat(budget.used()).isZero();
    assertThat(open("ann").resize(50)).isTrue();
  }

  private MemoryBudget.Hold open(String sender) {
    return budget.open(sender, () -> evicted.add(sender));
  }

  private MemoryBudget.Hold hold(String sender, long size) {
    MemoryBudget.Hold hold = open(sender);
    assertThat(hold.resize(size)).isTrue();
    return hold;
  }
}
