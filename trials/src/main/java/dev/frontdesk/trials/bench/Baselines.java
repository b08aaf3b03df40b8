package dev.frontdesk.trials.bench;

import dev.frontdesk.launcher.Service;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialSystem;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** What the machine can do with no Frontdesk in the way. */
final class Baselines {
  private static final int RESOURCES = 200;
  private static final int KEY_BITS = 2048;
  private static final int TOKEN_BYTES = 600;

  private Baselines() {}

  /**
   * One row under an exclusion constraint, one event row and a durable commit, on the same server.
   */
  static Load transactions(TrialSystem trial, int connections) {
    trial.execute(
        """
        drop schema if exists baseline cascade;
        create schema baseline;
        create table baseline.reservation (
          id bigint primary key, resource uuid not null, during tstzrange not null,
          exclude using gist (resource with =, during with &&));
        create table baseline.event (id bigint generated always as identity primary key, reservation bigint not null, type text not null)
        """);
    AtomicLong made = new AtomicLong();
    return new Load(
        connections,
        () -> new Transaction(trial.system().database(Service.BOOKING).connect(), made));
  }

  /** RS256 on every core, with a key of the size that identity uses. */
  static Load signatures() {
    PrivateKey key = newKey();
    return new Load(
        Runtime.getRuntime().availableProcessors(),
        () -> {
          Signature signature = Signature.getInstance("SHA256withRSA");
          signature.initSign(key);
          return () -> {
            signature.update(new byte[TOKEN_BYTES]);
            signature.sign();
          };
        });
  }

  private static PrivateKey newKey() {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(KEY_BITS);
      return generator.generateKeyPair().getPrivate();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has RSA", e);
    }
  }

  private static final class Transaction implements Load.Worker {
    private final Connection connection;
    private final AtomicLong made;
    private final PreparedStatement reserve;
    private final PreparedStatement record;

    Transaction(Connection connection, AtomicLong made) throws SQLException {
      this.connection = connection;
      this.made = made;
      connection.setAutoCommit(false);
      reserve =
          connection.prepareStatement(
              "insert into baseline.reservation values (?, ?, tstzrange(to_timestamp(?),"
                  + " to_timestamp(?)))");
      record =
          connection.prepareStatement(
              "insert into baseline.event (reservation, type) values (?, 'booked')");
    }

    @Override
    public void once() throws SQLException {
      long id = made.getAndIncrement();
      long seconds = Duration.ofMinutes(StartGrid.MINUTES).toSeconds();
      reserve.setLong(1, id);
      reserve.setObject(2, new UUID(0, id % RESOURCES));
      reserve.setLong(3, id / RESOURCES * seconds);
      reserve.setLong(4, (id / RESOURCES + 1) * seconds);
      reserve.executeUpdate();
      record.setLong(1, id);
      record.executeUpdate();
      connection.commit();
    }

    @Override
    public void finish() throws SQLException {
      connection.close();
    }
  }
}
