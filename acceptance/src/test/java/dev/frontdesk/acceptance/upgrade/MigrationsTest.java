package dev.frontdesk.acceptance.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.acceptance.harness.TestPostgres;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.postgres.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A migration only adds, so that a release's replicas can run beside those that came later. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag(StandaloneSuite.TAG)
class MigrationsTest {
  private TestPostgres postgres;
  private ReleasedSchema booking;
  private int databases;

  @BeforeAll
  void startAServer() throws IOException, SQLException {
    postgres = TestPostgres.start("migrations");
    booking = schema(Release.named("0.1"), Service.BOOKING);
  }

  @AfterAll
  void stopIt() {
    postgres.close();
  }

  @ParameterizedTest
  @MethodSource("dev.frontdesk.acceptance.upgrade.Release#all")
  void theMigrationsSinceAReleaseOnlyAdd(Release release) throws IOException, SQLException {
    for (Service service : Service.MOUNTED) {
      ReleasedSchema schema = schema(release, service);
      List<String> released = schema.migrations();
      List<String> later = new ArrayList<>();
      for (Path file : Migrations.of(service)) {
        if (!released.contains(file.getFileName().toString())) {
          later.add(Files.readString(file));
        }
      }

      assertThat(schema.beyondAdding(later))
          .as("what %s's migrations do beyond adding; see docs/compatibility.md", service.id())
          .isEmpty();
    }
  }

  @Test
  void additionsPass() throws SQLException {
    assertThat(
            booking.beyondAdding(
                List.of(
                    "create table room (id uuid primary key, name text not null unique)",
                    "alter table booking add room_id uuid references room",
                    "alter table patient add blocked boolean not null default false",
                    "alter table patient add code text check (code <> '')",
                    "update patient set code = id::text",
                    "create unique index on patient (clinic_id, lower(code))",
                    "create index concurrently on patient (phone)")))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drop table reminder",
        "alter table reminder rename to nudge",
        "alter table patient drop phone cascade",
        "alter table patient rename phone to telephone",
        "alter table patient alter phone type varchar(20)",
        "alter table patient alter name drop not null",
        "alter table queued_mail alter attempts drop default",
        "alter table patient add kind text not null default ''; alter table patient alter kind"
            + " drop default",
        "alter table patient add check (length(name) < 500)",
        "create unique index on patient (id, lower(name))",
        "alter table reservation drop constraint no_double_booking",
        "drop index patient_reference",
        "alter table event disable trigger event_written",
        "update patient set name = upper(name) where false",
        "delete from booking where status = 'NONE'",
        "truncate reminder"
      })
  void anythingElseFails(String migration) throws SQLException {
    assertThat(booking.beyondAdding(List.of(migration)))
        .isNotEmpty()
        .noneMatch(fault -> fault.matches("(?s).*(syntax error|does not exist).*"));
  }

  @Test
  void aMigrationLetsARequestFinishThatNeedsItsTablesInAnotherOrder() throws Exception {
    Database database = postgres.server().database("in_use", "its own");
    postgres.server().provide(database);
    String lockFirst =
        Files.readString(
            Frontdesk.PROJECT.resolve(
                "service-kit/src/main/resources/db/migration/beforeEachMigrate.sql"));
    try (Connection request = database.connect();
        Statement reads = request.createStatement();
        Connection migration = database.connect();
        Statement alters = migration.createStatement()) {
      reads.execute("create table patient (); create table clinic ()");
      request.setAutoCommit(false);
      migration.setAutoCommit(false);
      reads.execute("select from clinic");
      FutureTask<Boolean> migrated =
          new FutureTask<>(
              () ->
                  alters.execute(
                      lockFirst
                          + "alter table patient add note text; alter table clinic add country"
                          + " text"));
      new Thread(migrated).start();
      await()
          .atMost(Frontdesk.PATIENCE)
          .until(
              () -> !Sql.list(database, "select mode from pg_locks where not granted").isEmpty());

      reads.execute("select from patient");
      request.commit();

      migrated.get();
      assertThat(Sql.list(alters, "select count(country) from clinic")).containsExactly("0");
    }
  }

  private ReleasedSchema schema(Release release, Service service) throws IOException, SQLException {
    Database database = postgres.server().database("released_" + ++databases, "its own");
    postgres.server().provide(database);
    return new ReleasedSchema(database, Files.readString(release.dump(service)));
  }
}
