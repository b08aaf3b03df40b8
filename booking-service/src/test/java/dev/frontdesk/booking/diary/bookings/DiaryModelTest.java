package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.TestRoom;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs random bookings, moves, cancellations and changes of rules against the service and against
 * {@link DiaryModel}.
 */
@QuarkusTest
class DiaryModelTest {
  private static final int STEPS = 150;

  @Inject World world;

  final DiaryModel model = new DiaryModel();
  final List<DiaryModel.Type> types =
      List.of(
          new DiaryModel.Type(2, 0, 1),
          new DiaryModel.Type(2, 1, 1, "scan"),
          new DiaryModel.Type(1, 0, 1, "scan", "probe"),
          new DiaryModel.Type(3, 0, 3, "scan"));
  final List<String> typeIds = new ArrayList<>();
  final List<TestRoom> rooms = new ArrayList<>();
  final Set<String> outcomes = new TreeSet<>();
  Random random;
  TestClinic clinic;
  List<TestDoctor> doctors;
  List<String> patients;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void listedStartsCanBeBookedOthersCannotAndNothingIsSharedBeyondItsCapacity(long seed) {
    random = new Random(seed);
    openTheClinic();

    for (int step = 0; step < STEPS; step++) {
      int action = model.visits.isEmpty() ? 0 : random.nextInt(12);
      if (action < 6) {
        book();
      } else if (action < 9) {
        move();
      } else if (action < 10) {
        stored(pick(model.visits)).submit("cancel").expect(200);
      } else {
        changeARule();
      }
      readTheDiary();
      assertThat(model.faults()).as("step %d", step).isEmpty();
      int doctor = random.nextInt(doctors.size());
      DiaryModel.Type type = pick(types);
      assertThat(listed(doctor, type))
          .as("step %d", step)
          .isEqualTo(
              DiaryModel.starts()
                  .filter(start -> model.isFree(doctor, type, start, null, false))
                  .boxed()
                  .toList());
    }

    assertThat(outcomes).contains("book 201", "book slot-taken", "move 200", "move slot-taken");
  }

  private void openTheClinic() {
    clinic = world.clinic().change(rules -> rules.put("allowSqueezeIn", true));
    for (String name : List.of("scan 1", "scan 2", "probe 1")) {
      DiaryModel.Room room = new DiaryModel.Room(name, name.substring(0, name.indexOf(' ')));
      model.rooms.add(room);
      rooms.add(clinic.room(name, room.kind));
    }
    types.forEach(
        type ->
            typeIds.add(
                clinic.addVisitType(
                    "Type " + typeIds.size(), type.quarters * 15, json -> write(type, json))));
    doctors =
        IntStream.range(0, 3)
            .mapToObj(
                number ->
                    clinic
                        .doctor("09:00", "11:30")
                        .works(
                            time(0),
                            time(DiaryModel.QUARTERS),
                            time(DiaryModel.DAY),
                            time(DiaryModel.DAY + DiaryModel.QUARTERS))
                        .change(json -> json.put("name", "" + number)))
            .toList();
    patients =
        IntStream.range(0, 12)
            .mapToObj(number -> clinic.patient(Map.of("name", "Patient " + number)).text("id"))
            .toList();
  }

  private void book() {
    DiaryModel.Visit near =
        model.visits.isEmpty() || random.nextBoolean() ? null : pick(model.visits);
    int doctor = near == null ? random.nextInt(doctors.size()) : near.doctor();
    DiaryModel.Type type = near == null || random.nextInt(3) == 0 ? pick(types) : near.type();
    int start = near == null ? anyStart() : near.start();
    int patient = random.nextInt(patients.size());
    boolean squeeze = type.capacity == 1 && random.nextInt(6) == 0;
    if (model.visits.stream()
        .anyMatch(
            visit ->
                visit.patient() == patient && visit.doctor() == doctor && visit.start() == start)) {
      return;
    }
    Reply answer =
        doctors
            .get(doctor)
            .book(
                clinic.staff,
                time(start),
                Map.of(
                    "patient",
                    patients.get(patient),
                    "visitType",
                    typeIds.get(types.indexOf(type)),
                    "squeezeIn",
                    squeeze));
    check(
        "book",
        answer,
        model.isFree(doctor, type, start, null, squeeze)
            && model.isPatientFree(patient, type, start, null));
  }

  private void move() {
    DiaryModel.Visit visit = pick(model.visits);
    int doctor = random.nextBoolean() ? visit.doctor() : random.nextInt(doctors.size());
    int start = anyStart();
    if (doctor != visit.doctor() || start != visit.start()) {
      check(
          "move",
          stored(visit).move(Map.of("doctor", doctors.get(doctor).id, "slot", time(start))),
          model.isFree(doctor, visit.type(), start, visit, false)
              && model.isPatientFree(visit.patient(), visit.type(), start, visit));
    }
  }

  private void check(String action, Reply answer, boolean possible) {
    assertThat(answer.status())
        .as("%s: %s", action, answer.http().asString())
        .isIn(possible ? List.of(200, 201) : List.of(409, 422));
    outcomes.add(action + " " + (possible ? answer.status() : answer.text("code")));
  }

  private void changeARule() {
    int index = random.nextInt(rooms.size());
    DiaryModel.Room room = model.rooms.get(index);
    DiaryModel.Type type = pick(types);
    int doctor = random.nextInt(doctors.size());
    switch (random.nextInt(7)) {
      case 0 -> {
        room.active = !room.active || random.nextBoolean();
        rooms.get(index).active(room.active);
      }
      case 1 -> {
        room.awayFrom = anyStart();
        room.awayUntil = room.awayFrom + 1 + random.nextInt(4);
        rooms.get(index).away(time(room.awayFrom), time(room.awayUntil));
      }
      case 2 -> {
        model.doctorLimits.put(doctor, 2 + random.nextInt(5));
        doctors.get(doctor).change(json -> json.put("maxPerDay", model.doctorLimits.get(doctor)));
      }
      case 3 -> {
        model.lastHourFor.put(doctor, type);
        keepTheLastHour(doctors.get(doctor), typeIds.get(types.indexOf(type)));
      }
      case 4 -> type.maxPerDay = 1 + random.nextInt(4);
      case 5 -> type.needs = pick(List.of(List.of(), List.of("scan"), List.of("probe", "scan")));
      default ->
          type.capacity =
              type.capacity == 1
                  ? 1
                  : Math.max((int) model.fullestGroup(type), 2 + random.nextInt(3));
    }
    clinic.change(
        json -> write(type, (ObjectNode) json.path("visitTypes").get(1 + types.indexOf(type))));
  }

  private void keepTheLastHour(TestDoctor doctor, String type) {
    doctor.change(json -> json.remove("shifts"));
    for (int day = 0; day < DiaryModel.DAYS * DiaryModel.DAY; day += DiaryModel.DAY) {
      int lastHour = day + DiaryModel.QUARTERS - 4;
      doctor
          .shift(time(day), time(lastHour), null)
          .shift(time(lastHour), time(lastHour + 4), null, type);
    }
  }

  private static void write(DiaryModel.Type type, ObjectNode json) {
    json.put("bufferAfterMinutes", type.buffer * 15)
        .put("capacity", type.capacity)
        .put("maxPerDay", type.maxPerDay == Integer.MAX_VALUE ? null : type.maxPerDay);
    type.needs.forEach(json.putArray("needs")::add);
  }

  /** Takes over what the server has stored, and checks its flags. */
  private void readTheDiary() {
    model.visits.clear();
    for (JsonNode row :
        clinic
            .staff
            .get(Paths.BOOKINGS + "?status=booked&limit=200")
            .expect(200)
            .json()
            .at("/_embedded/item")) {
      DiaryModel.Visit visit =
          new DiaryModel.Visit(
              row.path("id").asText(),
              number(row, "patientName"),
              number(row, "doctorName"),
              types.get(number(row, "visitTypeName")),
              quarter(row),
              row.path("squeezedIn").asBoolean(),
              row.path("roomNames").valueStream().map(JsonNode::asText).toList());
      model.visits.add(visit);
      assertThat(row.path("needsAttention").asBoolean())
          .as("the flag of %s", visit)
          .isEqualTo(model.isStranded(visit));
    }
  }

  private List<Integer> listed(int doctor, DiaryModel.Type type) {
    return doctors
        .get(doctor)
        .slots("limit=200&visitType=" + typeIds.get(types.indexOf(type)))
        .expect(200)
        .json()
        .path("slots")
        .valueStream()
        .map(this::quarter)
        .toList();
  }

  private Reply stored(DiaryModel.Visit visit) {
    return clinic.staff.get(Urls.fill(Paths.BOOKING, UUID.fromString(visit.id()))).expect(200);
  }

  private int anyStart() {
    return pick(DiaryModel.starts().boxed().toList());
  }

  private <T> T pick(List<T> some) {
    return some.get(random.nextInt(some.size()));
  }

  private static String time(int quarter) {
    return LocalDateTime.parse("2027-01-11T09:00").plusMinutes(15L * quarter).toString();
  }

  private int quarter(JsonNode row) {
    return (int)
            Duration.between(clinic.at("09:00"), OffsetDateTime.parse(row.path("start").asText()))
                .toMinutes()
        / 15;
  }

  private static int number(JsonNode row, String field) {
    return Integer.parseInt(row.path(field).asText().replaceAll("\\D", ""));
  }
}
