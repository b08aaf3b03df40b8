package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Times;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Drives the service with seeded random operations, and compares it after each with a reference
 * that works minute by minute from the bookings that it reports.
 */
@QuarkusTest
class NoOverlapPropertyTest {
  private static final int OPERATIONS = 50;
  private static final int OPENS = 9 * 60;
  private static final int CLOSES = 13 * 60;
  private static final int BUFFER = 10;
  private static final int GRID = 15;

  @Inject World world;
  @Inject DataSource database;

  @ParameterizedTest
  @CsvSource({"1, Asia/Kathmandu", "2, America/St_Johns", "3, Australia/Lord_Howe"})
  void noSequenceOfOperationsGivesAnOverlap(long seed, String zone) {
    Random random = new Random(seed);
    TestClinic clinic = world.clinic(zone, "2027-01-11");
    String buffered =
        clinic.addVisitType("Buffered", 45, type -> type.put("bufferAfterMinutes", BUFFER));
    List<TestDoctor> doctors =
        List.of(clinic.doctor("09:00", "13:00"), clinic.doctor("09:00", "13:00"));
    List<String> patients = Stream.generate(clinic::patient).limit(4).toList();
    List<Reply> made = new ArrayList<>();
    Set<String> waiting = new HashSet<>();

    for (int step = 0; step < OPERATIONS; step++) {
      clinic.now(Times.printTimeOfDay(7 * 60 + 2 * step));
      TestDoctor doctor = pick(doctors, random);
      String time = Times.printTimeOfDay(OPENS + GRID * random.nextInt(17));
      int operation = made.isEmpty() ? 0 : random.nextInt(7);
      if (operation < 3) {
        String type = random.nextBoolean() ? buffered : clinic.visitType;
        boolean listed = doctor.free(type).contains(time);
        Reply reply =
            doctor.book(
                clinic.staff,
                time,
                Map.of(
                    "patient",
                    pick(patients, random),
                    "visitType",
                    type,
                    "hold",
                    random.nextInt(3) == 0));
        assertThat(reply.status() == 201 || "patient-busy".equals(reply.text("code")))
            .as("%s is listed exactly if it is bookable", time)
            .isEqualTo(listed);
        if (reply.status() == 201) {
          made.add(reply);
        }
      } else if (operation == 3) {
        String patient = pick(patients, random);
        clinic
            .staff
            .post(
                Paths.WAITLIST,
                Map.of("patient", patient, "doctor", doctor.id, "visitType", clinic.visitType))
            .expect(waiting.add(patient + doctor.id) ? 201 : 200);
      } else {
        String form = List.of("cancel", "confirm", "reschedule").get(operation - 4);
        assertThat(
                clinic
                    .staff
                    .post(
                        pick(made, random).url() + "/" + form,
                        Map.of("doctor", doctor.id, "slot", clinic.at(time).toString()))
                    .status())
            .isIn(200, 409, 422);
      }
      List<String> free = doctor.free();
      assertThat(free)
          .isEqualTo(freeByReference(minutesTaken(clinic, "doctor=" + doctor.id, BUFFER)));
      minutesTaken(clinic, "patient=" + pick(patients, random), 0);
    }
  }

  @Test
  void theDatabaseItselfRefusesAnOverlap() throws SQLException {
    TestDoctor doctor = world.clinic().doctor("09:00", "13:00");
    UUID early = UUID.fromString(doctor.booked("09:00").text("id"));
    doctor.booked("09:30");

    try (Connection connection = database.getConnection();
        PreparedStatement stretch =
            connection.prepareStatement(
                "update reservation set during = tstzrange(lower(during), upper(during) + interval"
                    + " '1 second') where booking_id = ?")) {
      stretch.setObject(1, early);
      assertThatThrownBy(stretch::executeUpdate).hasMessageContaining("no_double_booking");
    }
  }

  /** The minutes of the day that live bookings take. Fails if two take the same. */
  private static BitSet minutesTaken(TestClinic clinic, String whose, int buffer) {
    BitSet taken = new BitSet();
    for (Document booking :
        clinic
            .staff
            .get(Paths.BOOKINGS + "?limit=200&status=held,booked&" + whose)
            .expect(200)
            .document()
            .embedded("item")) {
      int end =
          minute(clinic, booking, "end")
              + (booking.text("visitTypeName").orElseThrow().equals("Buffered") ? buffer : 0);
      assertThat(taken.get(minute(clinic, booking, "start"), end).isEmpty())
          .as("no overlap for %s", whose)
          .isTrue();
      taken.set(minute(clinic, booking, "start"), end);
    }
    return taken;
  }

  private static List<String> freeByReference(BitSet taken) {
    return IntStream.rangeClosed(OPENS, CLOSES - 30)
        .filter(start -> start % GRID == 0 && taken.get(start, start + 30).isEmpty())
        .mapToObj(Times::printTimeOfDay)
        .toList();
  }

  private static int minute(TestClinic clinic, Document booking, String field) {
    return LocalTime.parse(clinic.timeOf(booking.text(field).orElseThrow())).toSecondOfDay() / 60;
  }

  private static <T> T pick(List<T> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }
}
