package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.schedule.copy.ScheduleChangeRepository;
import dev.frontdesk.booking.schedule.copy.ScheduleChangeWorker;
import dev.frontdesk.booking.support.turns.ClinicTurns;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.peers.DirectoryCache;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.UUID;

/**
 * What surrounds the service in a test: the clock, the tokens, the directory and scheduling's feed.
 * Inject it into a {@code @QuarkusTest}, and open a clinic for each test.
 */
@Singleton
public class World {
  final TestClock clock;
  private final TestIssuer issuer;
  private final ScheduleChangeRepository inbox;
  private final ScheduleChangeWorker changes;
  private final ClinicTurns turns;

  World(
      TestClock clock,
      TestIssuer issuer,
      ScheduleChangeRepository inbox,
      ScheduleChangeWorker changes,
      ClinicTurns turns,
      DirectoryCache directories) {
    this.clock = clock;
    this.issuer = issuer;
    this.inbox = inbox;
    this.changes = changes;
    this.turns = turns;
    directories.publish(
        new Directory(Map.of("booking", new Directory.Mount("", User.ORIGIN)), Map.of()));
  }

  /** A clinic in Berlin, on a Monday in winter, at 08:00. */
  public TestClinic clinic() {
    return clinic("Europe/Berlin", "2027-01-11");
  }

  /** A clinic with one visit type of 30 minutes. The clock is set to 08:00 on the day. */
  public TestClinic clinic(String zone, String day) {
    return new TestClinic(this, ZoneId.of(zone), LocalDate.parse(day));
  }

  /** A new account with a verified address and no role. */
  public User account(String name) {
    return account(name, Map.of());
  }

  public User user(Caller caller) {
    return new User(caller, issuer);
  }

  /** An account whose address is verified. */
  public User accountAt(String email) {
    return account(new Caller.Profile("Mary Doe", email, true), Map.of());
  }

  public User unverifiedAccount(String name) {
    return account(new Caller.Profile(name, UUID.randomUUID() + "@example.org", false), Map.of());
  }

  User account(String name, Map<UUID, Role> roles) {
    return account(new Caller.Profile(name, UUID.randomUUID() + "@example.org", true), roles);
  }

  private User account(Caller.Profile profile, Map<UUID, Role> roles) {
    return user(
        new Caller(
            Caller.Kind.ACCOUNT,
            UUID.randomUUID().toString(),
            Scope.FULL,
            false,
            roles,
            null,
            profile));
  }

  /** Waits until the clinic's background work is done. */
  public void settle(TestClinic clinic) {
    turns.await(clinic.id::equals, work -> true, Duration.ofMinutes(1));
  }

  /** Publishes a change, and does not wait for it to be applied. */
  synchronized void send(String kind, ObjectNode snapshot) {
    ScheduleChangeRepository.Cursor after = inbox.cursor();
    ObjectNode page = Json.object();
    page.putArray("changes").addObject().put("position", after.position() + 1).set(kind, snapshot);
    inbox.receive(after, page);
    turns.start(changes);
  }
}
