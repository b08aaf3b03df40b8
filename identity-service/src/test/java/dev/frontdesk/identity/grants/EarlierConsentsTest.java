package dev.frontdesk.identity.grants;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** Release 0.1 stored no consent, but its refresh tokens show which there were. */
class EarlierConsentsTest {
  @Test
  void theMigrationListsEachClientThatStillHasAWorkingRefreshToken()
      throws IOException, SQLException {
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
        Connection connection = postgres.getPostgresDatabase().getConnection();
        Statement sql = connection.createStatement()) {
      Flyway.configure().dataSource(postgres.getPostgresDatabase()).target("1").load().migrate();
      sql.execute(
          """
          insert into account values (gen_random_uuid(), 0, 'sam', null, null, false, 'Sam', 'Sam', '', '', 1, true, false, null);
          insert into client select gen_random_uuid(), 0, gen_random_uuid(), name, 'FULL', '{}', ''
            from unnest(array['reader', 'both', 'expired', 'old password']) name;
          insert into token_family
            select gen_random_uuid(), '', a.id, f.generation, coalesce(cast(c.id as text), f.name), f.scope, now() + f.days * interval '1 day'
            from account a, (values ('reader', 1, 'READ', 1), ('reader', 1, 'READ', 1), ('both', 1, 'READ', 1), ('both', 1, 'WRITE', 1),
              ('expired', 1, 'FULL', -1), ('old password', 0, 'FULL', 1), ('frontdesk-cli', 1, 'FULL', 1)) f (name, generation, scope, days)
            left join client c using (name);
          """);

      Flyway.configure().dataSource(postgres.getPostgresDatabase()).load().migrate();

      try (ResultSet listed =
          sql.executeQuery(
              "select string_agg(c.name || ' ' || g.scope, ', ' order by c.name) from app_grant g"
                  + " join client c on c.id = g.client_id")) {
        assertThat(listed.next()).isTrue();
        assertThat(listed.getString(1)).isEqualTo("both FULL, reader READ");
      }
    }
  }
}
