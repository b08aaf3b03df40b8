package dev.frontdesk.kit.store;

import jakarta.inject.Singleton;
import org.hibernate.Session;

/** Begins a {@link GuardedInsert}. */
@Singleton
public final class GuardedInserts {
  private final Sql sql;
  private final Session session;

  GuardedInserts(Sql sql, Session session) {
    this.sql = sql;
    this.session = session;
  }

  public GuardedInsert begin() {
    return new GuardedInsert(sql, session);
  }
}
