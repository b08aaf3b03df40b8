package dev.frontdesk.kit.store;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.ExceptionCauses;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.OptimisticLockException;
import jakarta.transaction.Status;
import java.sql.SQLException;
import java.util.Set;
import java.util.function.Supplier;
import org.hibernate.StaleStateException;

/**
 * Runs work in a transaction of its own, and again from the start if it lost a race that a second
 * try can win.
 */
public final class Transactions {
  private static final int ATTEMPTS = 5;

  /** A deadlock, and an exclusion constraint that has met a row which the work had not seen. */
  private static final Set<String> RACES = Set.of("40P01", "23P01");

  /** Thrown by work that finds, once it has its locks, that it took the wrong ones. */
  public static final class StartOver extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Transactions() {}

  public static <T> T call(Supplier<T> work) {
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      try {
        return QuarkusTransaction.requiringNew().call(work::get);
      } catch (RuntimeException e) {
        if (ExceptionCauses.of(e).stream().noneMatch(Transactions::lostRace)) {
          throw e;
        }
      }
    }
    throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("kit.transactions.too-many-conflicts"));
  }

  public static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** Runs work in the present transaction, or in one of its own if there is none. */
  public static <T> T join(Supplier<T> work) {
    return isOpen() ? work.get() : call(work);
  }

  public static boolean isOpen() {
    return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
  }

  private static boolean lostRace(Throwable failure) {
    return failure instanceof StartOver
        || failure instanceof OptimisticLockException
        || failure instanceof StaleStateException
        || (failure instanceof SQLException sql
            && RACES.contains(String.valueOf(sql.getSQLState())));
  }
}
