package dev.frontdesk.kit.store;

import dev.frontdesk.kit.ExceptionCauses;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import org.hibernate.Session;

/**
 * Named locks that last until the transaction ends, for what has no row to lock. They hold across
 * replicas.
 */
@Singleton
public final class AdvisoryLocks {
  private static final String LOCK_NOT_AVAILABLE = "55P03";

  private final Session session;

  AdvisoryLocks(Session session) {
    this.session = session;
  }

  public void take(String name) {
    session
        .createNativeQuery(
            "select 1 from pg_advisory_xact_lock(hashtextextended(:name, 0))", Integer.class)
        .setParameter("name", name)
        .getSingleResult();
  }

  /** Limits each of this transaction's waits for a lock, of any kind. See {@link #timedOut}. */
  public void waitAtMost(Duration longest) {
    session
        .createNativeQuery("select set_config('lock_timeout', :millis, true)", String.class)
        .setParameter("millis", Long.toString(longest.toMillis()))
        .getSingleResult();
  }

  public static boolean timedOut(Throwable failure) {
    return ExceptionCauses.of(failure).stream()
        .anyMatch(
            cause ->
                cause instanceof SQLException sql && LOCK_NOT_AVAILABLE.equals(sql.getSQLState()));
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
