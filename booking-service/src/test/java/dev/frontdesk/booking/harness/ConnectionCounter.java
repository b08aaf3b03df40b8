package dev.frontdesk.booking.harness;

import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts the connections that requests take. Those of the feed's timer, which runs in tests too,
 * are left out.
 */
@Singleton
@Unremovable
public class ConnectionCounter implements AgroalPoolInterceptor {

  private final AtomicLong taken = new AtomicLong();

  @Override
  public void onConnectionAcquire(Connection connection) {
    if (Arc.container().requestContext().isActive()) {
      taken.incrementAndGet();
    }
  }

  public long taken() {
    return taken.get();
  }
}
