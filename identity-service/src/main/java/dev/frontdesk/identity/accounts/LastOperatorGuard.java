package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.AdvisoryLocks;
import jakarta.inject.Singleton;

/** Keeps at least one active operator, also when two remove each other at once. */
@Singleton
final class LastOperatorGuard {
  private final AdvisoryLocks locks;
  private final AccountRepository accounts;

  LastOperatorGuard(AdvisoryLocks locks, AccountRepository accounts) {
    this.locks = locks;
    this.accounts = accounts;
  }

  /**
   * Counts the active operators under a lock, so that no other transaction can lower the count
   * until this one ends.
   */
  long lockAndCount() {
    locks.take("operators");
    return accounts.countActiveOperators();
  }

  /** Call this before the account stops being an active operator. */
  void requireAnotherThan(Account account) {
    if (account.operator() && account.active() && lockAndCount() <= 1) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("identity.last-operator-guard.last-operator"));
    }
  }
}
