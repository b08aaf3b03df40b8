package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.TestRoom;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Writes past the code's checks, straight into the tables. */
@QuarkusTest
class DatabaseGuardTest {
  /** Copies a booking, as a new and ordinary one. */
  private static final String COPY =
      """
      insert into booking select (jsonb_populate_record(b, jsonb_build_object('id', gen_random_uuid(), 'conversation_id', null,
        'squeezed_in', false))).* from booking b where id = ?
      """;

  @Inject World world;
  @Inject Sql sql;
  TestClinic clinic;
  TestDoctor doctor;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "11:00");
  }

  @Test
  void twoVisitsCannotHaveOneRoom() {
    TestRoom one = clinic.room("One", "exam");
    TestRoom two = clinic.room("Two", "exam");
    clinic.changeVisitType(type -> type.putArray("needs").add("exam"));
    doctor.booked("09:00");
    clinic.doctor("09:00", "11:00").booked("09:15");

    assertThatThrownBy(
            () ->
                sql.change(
                    "update reservation set resource_id = ? where resource_id = ?",
                    UUID.fromString(one.id),
                    UUID.fromString(two.id)))
        .hasMessageContaining("no_double_booking");
  }

  @Test
  void ofManyWhoTakeTheLastSeatAtOnceOneGetsIt() throws Exception {
    clinic.changeVisitType(type -> type.put("capacity", 2));
    UUID seat = id(doctor.booked("09:00"));
    Callable<String> copy =
        () -> {
          try {
            return "stored " + sql.change(COPY, seat);
          } catch (Sql.Failure refused) {
            return refused.getMessage().contains("no_extra_seat")
                ? "refused"
                : refused.getMessage();
          }
        };

    assertThat(AtOnce.run(Collections.nCopies(4, copy)))
        .containsExactlyInAnyOrder("stored 1", "refused", "refused", "refused");
  }

  @Test
  void aSeatCannotBeMovedIntoAFullGroupNorTwoGroupsOntoOneTime() {
    clinic.changeVisitType(type -> type.put("capacity", 2));
    doctor.booked("09:00");
    UUID full = id(doctor.booked("09:00"));
    UUID other = id(doctor.booked("10:00"));

    assertThatThrownBy(
            () ->
                sql.change(
                    "update booking set group_id = (select group_id from booking where id = ?)"
                        + " where id = ?",
                    full,
                    other))
        .hasMessageContaining("no_extra_seat");
    assertThatThrownBy(
            () ->
                sql.change(
                    "update reservation set during = tstzrange(lower(during) - interval '1 hour',"
                        + " upper(during)) where booking_id = ?",
                    other))
        .hasMessageContaining("no_double_booking");
  }

  @Test
  void noOrdinaryVisitGoesOnASqueezeIn() {
    clinic.change(rules -> rules.put("allowSqueezeIn", true));
    Reply under = doctor.booked("09:00");
    UUID urgent = id(doctor.bookNew("09:00", Map.of("squeezeIn", true)).expect(201));
    UUID later = id(doctor.booked("10:00"));
    under.submit("cancel").expect(200);

    assertThatThrownBy(() -> sql.change(COPY, urgent))
        .hasMessageContaining("no_visit_on_squeeze_in");
    assertThatThrownBy(
            () ->
                sql.change(
                    "update booking set starts_at = starts_at - interval '45 minutes' where id = ?",
                    later))
        .hasMessageContaining("no_visit_on_squeeze_in");
  }

  private static UUID id(Reply booking) {
    return UUID.fromString(booking.text("id"));
  }
}
