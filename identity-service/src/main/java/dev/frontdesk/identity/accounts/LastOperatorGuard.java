package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.store.AdvisoryLocks;
import jakarta.inject.Singleton;
import org.hibernate.Session;

/** Keeps at least one active operator, also when two remove each other at once. */
@Singleton
final class LastOperatorGuard {
  private final Session session;
  private final AdvisoryLocks locks;

  LastOperatorGuard(Session session, AdvisoryLocks locks) {
    this.session = session;
    this.locks = locks;
  }

  /** The count cannot fall before this transaction ends, but by its own doing. */
  long lockAndCount() {
    locks.take("operators");
    return session
        .createSelectionQuery(
            "select count(*) from Account a where a.operator and a.active", Long.class)
        .getSingleResult();
  }

  /** Call this before the account stops being an active operator. */
  void requireAnotherThan(Account account) {
    if (account.operator() && account.active() && lockAndCount() <= 1) {
      throw Problems.NOT_AVAILABLE.because(
          "This is the last operator. Give another account the role first.");
    }
  }
}
