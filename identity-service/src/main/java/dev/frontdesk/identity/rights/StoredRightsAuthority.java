package dev.frontdesk.identity.rights;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** Judges rights by the accounts, clients and keys as they are stored. */
@Singleton
final class StoredRightsAuthority implements RightsAuthority {
  private final Session session;
  private final Sql sql;

  StoredRightsAuthority(Session session, Sql sql) {
    this.session = session;
    this.sql = sql;
  }

  @Override
  public Set<Right> lost(List<Right> rights) {
    return Transactions.call(
        () ->
            rights.stream().distinct().filter(right -> !stands(right)).collect(Collectors.toSet()));
  }

  private boolean stands(Right right) {
    return switch (right.holder()) {
      case ACCOUNT ->
          Optional.ofNullable(session.find(Account.class, right.id()))
              .filter(account -> account.holds(right))
              .isPresent();
      case CLIENT -> exists("client", right.id());
      case ACCESS_KEY -> exists("access_key", right.id());
    };
  }

  private boolean exists(String table, UUID id) {
    return sql.first("select 1 from " + table + " where id = ?", row -> true, id).isPresent();
  }
}
