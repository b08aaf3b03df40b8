package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.schedule.ScheduleCopy;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.Directories;
import dev.frontdesk.kit.directory.Directory;
import jakarta.inject.Singleton;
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
  private final ScheduleCopy copy;

  World(TestClock clock, TestIssuer issuer, ScheduleCopy copy, Directories directories) {
    this.clock = clock;
    this.issuer = issuer;
    this.copy = copy;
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
    return issuer.user(caller);
  }

  User account(String name, Map<UUID, Role> roles) {
    return user(
        new Caller(
            Caller.Kind.ACCOUNT,
            UUID.randomUUID().toString(),
            Scope.FULL,
            false,
            roles,
            null,
            new Caller.Profile(name, "family@example.org", true)));
  }

  synchronized void publish(String kind, ObjectNode snapshot) {
    copy.apply(Json.object().put("position", copy.position() + 1).set(kind, snapshot));
  }
}
