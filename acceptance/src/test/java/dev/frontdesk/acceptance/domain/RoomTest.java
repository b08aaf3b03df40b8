package dev.frontdesk.acceptance.domain;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is entered about rooms in scheduling decides where booking puts a visit. */
class RoomTest {
  private static final String KIND = "ultrasound";

  private final TestClinic clinic = TestClinic.open();
  private final Resource room = clinic.addRoom("Scan 1", KIND);
  private final Resource scan = clinic.addVisitType(Map.of("minutes", 60, "needs", List.of(KIND)));

  @Test
  void anAdminKeepsARoomStaffGiveItTimeOffAndAnyoneReadsIt() {
    assertThat(clinic.admin().get(room.url()).document().forms())
        .containsOnlyKeys("update", "deactivate", "add-time-off");
    assertThat(clinic.staff().get(room.url()).document().forms()).containsOnlyKeys("add-time-off");

    clinic.admin().get(room.url()).submit("update", Map.of("name", "Scan room"));

    Resource seen = Frontdesk.anonymous().get(room.url());
    assertThat(List.of(seen.text("name"), seen.text("kind"), seen.text("active")))
        .containsExactly("Scan room", KIND, "true");
    assertThat(seen.document().forms()).isEmpty();
  }

  @Test
  void badInputIsRefusedWithItsField() {
    Resource rooms = clinic.resource().follow("rooms");
    Resource types = clinic.resource().follow("visit-types");

    assertBlames("name", rooms, "create", Map.of("name", " ", "kind", KIND));
    assertBlames("kind", rooms, "create", Map.of("name", "Scan 2"));
    assertBlames("kind", room, "update", Map.of("kind", "x".repeat(1000)));
    assertBlames(
        "end",
        room,
        "add-time-off",
        Map.of("start", clinic.at("11:00"), "end", clinic.at("10:00")));
    assertBlames("start", room, "add-time-off", Map.of("start", "soon", "end", clinic.day()));
    Map.of("capacity", 0, "maxPerDay", -1, "allowSeries", "sometimes")
        .forEach(
            (field, value) ->
                assertBlames(
                    field, types, "create", Map.of("name", "Odd", "minutes", 15, field, value)));
    assertThat(rooms.reload().items()).hasSize(1);
  }

  @Test
  void aTypeHasNoTimesWhileItsOnlyRoomIsDeactivated() {
    Resource doctor = hire();

    Resource closed = room.submit("deactivate");
    eventually(() -> assertThat(clinic.freeTimes(doctor, scan)).isEmpty());
    assertThat(clinic.freeTimes(doctor)).isNotEmpty();

    closed.submit("activate");
    eventually(
        () ->
            assertThat(clinic.freeTimes(doctor, scan)).containsExactly("09:00", "10:00", "11:00"));
  }

  @Test
  void anotherClinicsRoomOfTheKindIsNotUsed() {
    TestClinic roomless = TestClinic.open();
    Resource type = roomless.addVisitType(Map.of("needs", List.of(KIND)));

    assertThat(roomless.freeTimes(roomless.doctor("09:00", "12:00"), type)).isEmpty();
  }

  @Test
  void timeOffMovesAVisitToAnotherRoomOfTheKind() {
    Resource spare = clinic.addRoom("Scan 2", KIND);
    Resource visit = bookAtTen(hire());
    boolean inFirst = roomNames(visit).equals(List.of("Scan 1"));

    closeAtTen(inFirst ? room : spare);

    eventually(
        () -> assertThat(roomNames(visit.reload())).containsExactly(inFirst ? "Scan 2" : "Scan 1"));
    assertThat(visit.reload().text("needsAttention")).isEqualTo("false");
    assertThat(visit.reload().text("start")).isEqualTo(visit.text("start"));
  }

  @Test
  void timeOffOfTheOnlyRoomStrandsAVisitUntilItIsRemoved() {
    Resource doctor = hire();
    Resource visit = bookAtTen(doctor);

    closeAtTen(room);

    eventually(() -> assertThat(visit.reload().text("needsAttention")).isEqualTo("true"));
    assertThat(visit.reload().text("status")).isEqualTo("booked");
    assertThat(clinic.freeTimes(doctor, scan)).containsExactly("09:00");

    clinic.staff().get(room.url()).embedded("time-off").get(0).submit("remove");

    eventually(() -> assertThat(visit.reload().text("needsAttention")).isEqualTo("false"));
    assertThat(roomNames(visit.reload())).containsExactly("Scan 1");
    eventually(() -> assertThat(clinic.freeTimes(doctor, scan)).containsExactly("09:00", "11:00"));
  }

  private Resource hire() {
    return clinic.doctor("09:00", "12:00", Map.of("slotMinutes", 60));
  }

  private Resource bookAtTen(Resource doctor) {
    return clinic
        .staff()
        .home()
        .follow("start-booking")
        .submit(Question.FORM, clinic.answers(clinic.patient(), doctor, scan, clinic.at("10:00")));
  }

  private void closeAtTen(Resource which) {
    clinic
        .staff()
        .get(which.url())
        .submit("add-time-off", Map.of("start", clinic.at("10:00"), "end", clinic.at("12:00")));
  }

  private static List<String> roomNames(Resource visit) {
    return visit.json().path("roomNames").valueStream().map(JsonNode::asText).toList();
  }

  private static void assertBlames(String field, Resource at, String form, Map<String, ?> values) {
    RefusedException refusal = Refusals.of(() -> at.submit(form, values));
    assertThat(refusal.status()).as("%s", values).isEqualTo(422);
    assertThat(refusal.blamedFields()).containsExactly(field);
  }
}
