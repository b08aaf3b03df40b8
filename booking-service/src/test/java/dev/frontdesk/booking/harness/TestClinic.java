package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.caller.Role;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * A clinic of one test's own, published as scheduling would publish it. Times such as 10:15 are on
 * its day.
 */
public final class TestClinic {
  public final UUID id = UUID.randomUUID();
  public final User staff;
  public final User admin;
  public final String visitType;

  final World world;
  final List<TestDoctor> doctors = new ArrayList<>();
  private final List<TestRoom> rooms = new ArrayList<>();
  ZoneId zone;
  final LocalDate day;

  private final ObjectNode snapshot;
  private boolean waits = true;

  TestClinic(World world, ZoneId zone, LocalDate day) {
    this.world = world;
    this.zone = zone;
    this.day = day;
    staff = world.account("Rita Reception", Map.of(id, Role.STAFF));
    admin = world.account("Adam Admin", Map.of(id, Role.ADMIN));
    snapshot =
        Json.object()
            .put("id", id.toString())
            .put("name", "Clinic " + id)
            .put("timeZone", zone.getId())
            .put("maxBookingsPerAccount", 10)
            .put("horizonDays", 90)
            .put("holdMinutes", 10)
            .put("offerMinutes", 30);
    now("08:00");
    visitType = addVisitType("Visit", 30, type -> {});
  }

  /** Changes one of the clinic's settings, by its name in the feed. */
  public TestClinic set(String setting, int value) {
    return change(clinic -> clinic.put(setting, value));
  }

  /** Its doctors follow it in the feed, as they do in scheduling's. */
  public TestClinic change(Consumer<ObjectNode> change) {
    change.accept(snapshot);
    rooms.forEach(TestRoom::write);
    publish("clinic", snapshot);
    doctors.forEach(TestDoctor::publish);
    return this;
  }

  /** Makes changes without waiting for them to be applied. */
  public void withoutWaiting(Runnable changes) {
    waits = false;
    try {
      changes.run();
    } finally {
      waits = true;
    }
  }

  void publish(String kind, ObjectNode published) {
    world.send(kind, published);
    if (waits) {
      world.settle(this);
    }
  }

  /** Changes the first visit type. */
  public TestClinic changeVisitType(Consumer<ObjectNode> change) {
    return change(clinic -> change.accept((ObjectNode) clinic.path("visitTypes").get(0)));
  }

  /** Gives the clinic another zone, in which its hours and time off keep their clock times. */
  public TestClinic moveTo(String newZone) {
    zone = ZoneId.of(newZone);
    return change(clinic -> clinic.put("timeZone", newZone));
  }

  public String addVisitType(String name, int minutes, Consumer<ObjectNode> more) {
    String typeId = UUID.randomUUID().toString();
    change(
        clinic ->
            more.accept(
                clinic
                    .withArrayProperty("visitTypes")
                    .addObject()
                    .put("id", typeId)
                    .put("name", name)
                    .put("minutes", minutes)
                    .put("active", true)));
    return typeId;
  }

  /** A room that is in use. */
  public TestRoom room(String name, String kind) {
    TestRoom room =
        new TestRoom(
            this,
            snapshot.withArrayProperty("rooms").addObject().put("name", name).put("kind", kind));
    rooms.add(room);
    return room.active(true);
  }

  /** A doctor who works these hours on the clinic's day, on a grid of 15 minutes. */
  public TestDoctor doctor(String start, String end) {
    TestDoctor doctor = new TestDoctor(this).works(start, end);
    doctors.add(doctor);
    return doctor;
  }

  /** A new patient record, as staff see it. */
  public Reply patient(Map<String, ?> fields) {
    return staff.get(Paths.PATIENTS).submit("create", fields).expect(201);
  }

  public String patient() {
    return patient(Map.of("name", "Pat Patient")).text("id");
  }

  /** Sets the clock. */
  public void now(String time) {
    world.clock.set(at(time));
  }

  /** A time on the clinic's day, or a date and time of the clinic such as 2027-01-12T09:00. */
  public Instant at(String time) {
    return (time.contains("T") ? LocalDateTime.parse(time) : day.atTime(LocalTime.parse(time)))
        .atZone(zone)
        .toInstant();
  }

  /** Pairs of start and end, as the feed has them. */
  ArrayNode intervals(String... bounds) {
    ArrayNode pairs = Json.array();
    for (int i = 0; i < bounds.length; i += 2) {
      pairs.addArray().add(at(bounds[i]).getEpochSecond()).add(at(bounds[i + 1]).getEpochSecond());
    }
    return pairs;
  }

  /** The time of day of an instant from a document. */
  public String timeOf(String instant) {
    return LocalTime.ofInstant(OffsetDateTime.parse(instant).toInstant(), zone).toString();
  }
}
