package dev.frontdesk.booking.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A doctor of a {@link TestClinic}. Each change is published at once. */
public final class TestDoctor {
  public final String id = UUID.randomUUID().toString();

  final TestClinic clinic;
  private final ObjectNode snapshot;
  private String[] periods = {};
  private String[] away = {};

  TestDoctor(TestClinic clinic) {
    this.clinic = clinic;
    snapshot =
        Json.object()
            .put("id", id)
            .put("clinic", clinic.id.toString())
            .put("name", "Dana Doctor")
            .put("active", true)
            .put("slotMinutes", 15)
            .put("knownUntil", clinic.at("00:00").plus(Duration.ofDays(800)).getEpochSecond());
  }

  /** Replaces the working periods by these pairs of start and end. */
  public TestDoctor works(String... bounds) {
    periods = bounds;
    return publish();
  }

  /** Replaces the time off by these pairs of start and end. */
  public TestDoctor away(String... bounds) {
    away = bounds;
    return publish();
  }

  /** Works these hours on the clinic's day, and in each of so many weeks in all. */
  public TestDoctor worksWeekly(String start, String end, int weeks) {
    return works(
        IntStream.range(0, weeks)
            .mapToObj(clinic.day::plusWeeks)
            .flatMap(date -> Stream.of(date + "T" + start, date + "T" + end))
            .toArray(String[]::new));
  }

  /** Adds a shift with rules. Once there is one, all hours must lie in such shifts. */
  public TestDoctor shift(String start, String end, Integer releaseHours, String... visitTypes) {
    ObjectNode shift =
        snapshot.withArrayProperty("shifts").addObject().put("releaseHours", releaseHours);
    Stream.of(visitTypes).forEach(shift.putArray("visitTypes")::add);
    shift.set("periods", clinic.intervals(start, end));
    return publish();
  }

  /** The times of day that are offered to someone. */
  public List<String> freeFor(User user, String visitType) {
    return user.get(
            Urls.fill(Paths.DOCTOR_SLOTS, UUID.fromString(id))
                + "?limit=200&visitType="
                + visitType)
        .expect(200)
        .json()
        .path("slots")
        .valueStream()
        .map(slot -> clinic.timeOf(slot.path("start").asText()))
        .toList();
  }

  /** Staff try to book a new patient, with these answers over the usual ones. */
  public Reply bookNew(String time, Map<String, ?> more) {
    Map<String, Object> answers = new HashMap<>(more);
    answers.put("patient", clinic.patient());
    return book(clinic.staff, time, answers);
  }

  public TestDoctor grid(int minutes) {
    return change(doctor -> doctor.put("slotMinutes", minutes));
  }

  public TestDoctor change(Consumer<ObjectNode> change) {
    change.accept(snapshot);
    return publish();
  }

  TestDoctor publish() {
    snapshot.set("periods", clinic.intervals(periods));
    snapshot.set("away", clinic.intervals(away));
    clinic.publish("doctor", snapshot);
    return this;
  }

  public Reply slots(String query) {
    return clinic.staff.get(Urls.fill(Paths.DOCTOR_SLOTS, UUID.fromString(id)) + "?" + query);
  }

  /** The free times of day for the clinic's first visit type. */
  public List<String> free() {
    return free(clinic.visitType);
  }

  public List<String> free(String visitType) {
    return freeFor(clinic.staff, visitType);
  }

  /** Every answer that an account needs to book for itself. */
  public Map<String, Object> answers(String time) {
    return new HashMap<>(
        Map.of(
            "clinic",
            clinic.id.toString(),
            "doctor",
            id,
            "visitType",
            clinic.visitType,
            "slot",
            clinic.at(time).toString()));
  }

  public Reply book(User user, String time) {
    return book(user, time, Map.of());
  }

  /** Tries to book in one request, with these answers over the usual ones. */
  public Reply book(User user, String time, Map<String, ?> more) {
    Map<String, Object> answers = answers(time);
    answers.putAll(more);
    return user.post(FixedPaths.START_BOOKING, answers);
  }

  /** Staff book a new patient. */
  public Reply booked(String time) {
    return bookNew(time, Map.of()).expect(201);
  }
}
