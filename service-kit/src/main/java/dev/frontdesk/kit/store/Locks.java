package dev.frontdesk.kit.store;

import jakarta.inject.Singleton;
import org.hibernate.Session;

/**
 * Named locks that last until the transaction ends, for what has no row to lock. They hold across
 * replicas.
 */
@Singleton
public final class Locks {
  private final Session session;

  Locks(Session session) {
    this.session = session;
  }

  public void take(String name) {
    session
        .createNativeQuery(
            "select 1 from pg_advisory_xact_lock(hashtextextended(:name, 0))", Integer.class)
        .setParameter("name", name)
        .getSingleResult();
  }

  /** Takes the lock only if it is free. */
  public boolean tryTake(String name) {
    return session
        .createNativeQuery(
            "select pg_try_advisory_xact_lock(hashtextextended(:name, 0))", Boolean.class)
        .setParameter("name", name)
        .getSingleResult();
  }
}
