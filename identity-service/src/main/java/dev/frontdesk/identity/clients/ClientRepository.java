package dev.frontdesk.identity.clients;

import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The table {@code client}. */
@ApplicationScoped
public class ClientRepository implements PanacheRepositoryBase<Client, UUID> {

  private final Sql sql;

  ClientRepository(Sql sql) {
    this.sql = sql;
  }

  /** Plain SQL with no transaction, because this runs for every token that a client asks for. */
  Optional<KnownClient> known(UUID id) {
    return sql.first(
        "select id, name, scope, clinic, redirect_uris, secret_hash from client where id = ?",
        ClientRepository::read,
        id);
  }

  private static KnownClient read(ResultSet row) throws SQLException {
    return new KnownClient(
        KnownClient.Kind.CLINIC,
        row.getString("id"),
        row.getString("name"),
        Scope.valueOf(row.getString("scope")),
        row.getObject("clinic", UUID.class),
        List.of((String[]) row.getArray("redirect_uris").getArray()),
        row.getString("secret_hash"));
  }
}
