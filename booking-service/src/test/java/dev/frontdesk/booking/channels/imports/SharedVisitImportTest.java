package dev.frontdesk.booking.channels.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedVisitImportTest extends AtAnImportDesk {
  @Test
  void rowsTakeRoomsAndSeatsAndADryRunSaysTheSame() {
    clinic.room("One", "exam");
    clinic.changeVisitType(
        type -> type.put("capacity", 2).put("maxPerDay", 1).putArray("needs").add("exam"));
    TestDoctor ann = clinic.doctor("09:00", "12:00");
    TestDoctor bob = clinic.doctor("09:00", "12:00");
    Reply seat = ann.booked("09:00");
    String file =
        "patient,doctor,start\n"
            + row(ann, "11T09:00")
            + row(ann, "11T09:00")
            + row(bob, "11T09:15")
            + row(ann, "11T10:00")
            + row(ann, "11T10:00")
            + row(ann, "04T10:00")
            + row(bob, "04T10:00");

    Reply dryRun = ImportDesk.counted(desk.run(Paths.BOOKINGS, "?dryRun=true", file), 5, 0, 2);
    Reply task = ImportDesk.counted(desk.bookings(file), 5, 0, 2);

    assertThat(ImportDesk.places(task))
        .containsExactly("3 start", "4 start")
        .isEqualTo(ImportDesk.places(dryRun));
    assertThat(ImportDesk.cause(task, 0)).contains("no seat");
    assertThat(ImportDesk.cause(task, 1)).contains("No room");
    assertThat(seat.follow("group").text("seatsLeft")).isEqualTo("0");
    assertThat(bob.free()).containsExactly("09:30", "10:30", "10:45", "11:00", "11:15", "11:30");
    String export = desk.export(Paths.BOOKINGS);
    assertThat(export)
        .contains(
            ",roomNames,series,group,squeezedIn",
            ",One,," + seat.follow("history").each("groupId").get(0) + ",false");
    ImportDesk.counted(desk.bookings(export), 0, 6, 0);
  }

  @Test
  void aVisitGetsTheRoomThatTheFileNames() {
    clinic.room("One", "exam");
    clinic.room("Two", "exam");
    clinic.changeVisitType(type -> type.putArray("needs").add("exam"));
    TestDoctor ann = clinic.doctor("09:00", "12:00");

    Reply task =
        ImportDesk.counted(
            desk.bookings(
                "Room,patient,doctor,start\ntwo,"
                    + row(ann, "11T09:00")
                    + "Attic,"
                    + row(ann, "11T10:00")),
            2,
            0,
            0);

    assertThat(clinic.staff.get(Paths.BOOKINGS).json().findValues("roomNames"))
        .extracting(names -> names.get(0).asText())
        .containsExactly("Two", "One");
    assertThat(ImportDesk.warnings(task)).singleElement().asString().contains("Attic");
  }

  @Test
  void aHeldRowIsBookedWithAWarning() {
    TestDoctor ann = clinic.doctor("09:00", "12:00");

    Reply task =
        ImportDesk.counted(
            desk.bookings("status,patient,doctor,start\nheld," + row(ann, "11T09:00")), 1, 0, 0);

    assertThat(ImportDesk.warnings(task)).singleElement().asString().contains("only held");
  }

  private String row(TestDoctor doctor, String start) {
    return clinic.patient() + "," + doctor.id + ",2027-01-" + start + "\n";
  }
}
