package dev.frontdesk.gateway.api;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.transfer.MemoryBudget;

/**
 * The memory budget for the API answers that one page is made from. The page keeps them all until
 * it is done.
 */
public final class PageBudget implements AutoCloseable {
  private final MemoryBudget.Hold hold;
  private long bytes;
  private boolean ranOut;

  PageBudget(MemoryBudget.Hold hold) {
    this.hold = hold;
  }

  synchronized boolean take(long more) {
    ranOut = !hold.resize(bytes + more);
    bytes += ranOut ? 0 : more;
    return !ranOut;
  }

  synchronized boolean ranOut() {
    return ranOut;
  }

  static ProblemException noRoom() {
    return Problems.SERVICE_UNAVAILABLE.because(
        Messages.get("gateway.page-budget.too-many-large-pages"));
  }

  @Override
  public void close() {
    hold.close();
  }
}
