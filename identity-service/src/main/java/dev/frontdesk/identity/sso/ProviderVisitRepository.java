package dev.frontdesk.identity.sso;

import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** The table {@code provider_visit}. */
@Singleton
final class ProviderVisitRepository {
  record Row(UUID provider, String encryptedPurpose) {}

  private final Sql sql;

  ProviderVisitRepository(Sql sql) {
    this.sql = sql;
  }

  void add(String stateHash, String browserHash, Row visit, Instant expiresAt) {
    sql.change(
        "insert into provider_visit (state_hash, browser_hash, provider_id, purpose, expires_at)"
            + " values (?, ?, ?, ?, ?)",
        stateHash,
        browserHash,
        visit.provider(),
        visit.encryptedPurpose(),
        expiresAt);
  }

  /** Gives a visit once, and only to the browser that began it. */
  Optional<Row> take(String stateHash, String browserHash, Instant now) {
    return sql.first(
        "delete from provider_visit where state_hash = ? and browser_hash = ? and expires_at > ?"
            + " returning provider_id, purpose",
        row -> new Row(row.getObject(1, UUID.class), row.getString(2)),
        stateHash,
        browserHash,
        now);
  }

  void deleteExpired(Instant now) {
    sql.change("delete from provider_visit where expires_at <= ?", now);
  }
}
