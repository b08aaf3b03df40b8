package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.ConnectionCounter;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.store.Sql;
import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is booked without a transaction, and that nothing stale gets through that way. */
@QuarkusTest
class QuickBookerTest {

  /** A booking's rows, without what must differ between two bookings. */
  private static final String ROWS =
      """
      select cast(jsonb_build_array(
        to_jsonb(b) - array['id', 'doctor_id', 'patient_id'],
        (select jsonb_agg(to_jsonb(e) - array['id', 'booking_id', 'doctor_id', 'patient_id']) from event e where booking_id = b.id),
        (select jsonb_agg(to_jsonb(r) - array['booking_id', 'resource_id'] order by resource_id = b.doctor_id)
         from reservation r where booking_id = b.id and resource_id in (b.doctor_id, b.patient_id))) as text)
      from booking b where id = ?
      """;

  @Inject World world;
  @Inject Sql sql;
  @Inject MeterRegistry metrics;
  @Inject AgroalDataSource database;
  @Inject ConnectionCounter connections;

  TestClinic clinic;
  TestDoctor doctor;
  String patient;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "12:00");
    patient = clinic.patient();
    // Has the copy in memory.
    doctor.free();
  }

  @Test
  void aBookingByStaffReadsThePatientAndSendsOneStatement() {
    assertThat(tripsOf(() -> book("09:00").expect(201))).isEqualTo(2);
  }

  @Test
  void aPageOfSlotsAsksOnceAlsoWhereADayHasFewStarts() {
    doctor.worksWeekly("09:00", "10:00", 8).booked("09:00");
    doctor.free();

    assertThat(tripsOf(() -> doctor.slots("limit=50").expect(200))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hold", "override", "neither"})
  void itWritesTheSameRowsAsATransaction(String flag) {
    clinic.changeVisitType(type -> type.put("bufferAfterMinutes", 5));
    TestDoctor limited = clinic.doctor("09:00", "12:00").change(each -> each.put("maxPerDay", 9));
    doctor.free();
    Map<String, Object> more = Map.of(flag, true, "reason", "It's a 'cough'?", "minutes", 30);
    double before = count("written");

    Reply quick = doctor.bookNew("09:00", more).expect(201);
    Reply careful = limited.bookNew("09:00", more).expect(201);

    assertThat(count("written")).isEqualTo(before + 1);
    assertThat(rowsOf(quick)).isEqualTo(rowsOf(careful)).contains("cough", "booking.");
    assertThat(quick.json()).isEqualTo(quick.again().json());
  }

  @Test
  void aTimeThatTheCopyInMemoryStillOffersIsRefusedOnceItHasGone() {
    doctor.away("09:00", "10:00");

    book("09:00").expectProblem(422, "slot-not-bookable");
  }

  @Test
  void aTimeThatTheCopyInMemoryLacksIsBooked() {
    doctor.works("09:00", "14:00");

    book("13:00").expect(201);
  }

  @Test
  void aVisitTypeThatHasChangedGivesItsNewLength() {
    sql.change("update visit_type set minutes = 45 where clinic_id = ?", clinic.id);
    sql.change("update clinic set position = position + 1 where id = ?", clinic.id);

    assertThat(clinic.timeOf(book("09:00").expect(201).text("end"))).isEqualTo("09:45");
  }

  @Test
  void slotsFollowAChangeThatAnotherReplicaHasStored() {
    sql.change("update visit_type set minutes = 180 where clinic_id = ?", clinic.id);
    sql.change("update clinic set position = position + 1 where id = ?", clinic.id);

    assertThat(doctor.free()).containsExactly("09:00");
  }

  @Test
  void aConflictIsNamedByTheCarefulPath() {
    book("09:00").expect(201);
    TestDoctor other = clinic.doctor("09:00", "12:00");
    other.free();
    double before = count("fell-back");

    doctor.bookNew("09:00", Map.of()).expectProblem(409, "slot-taken");
    other
        .book(clinic.staff, "09:00", Map.of("patient", patient))
        .expectProblem(409, "patient-busy");

    assertThat(count("fell-back")).isEqualTo(before + 2);
  }

  @Test
  void anIdempotencyKeyIsKeptWithTheBooking() {
    double before = count("written");
    String first = bookWithKey("09:00").expect(201).text("id");

    assertThat(count("written")).isEqualTo(before + 1);
    assertThat(bookWithKey("09:00").expect(201).text("id")).isEqualTo(first);
    bookWithKey("10:00").expectProblem(422, "idempotency-key-reused");
  }

  @Test
  void aPatientWhoIsErasedBetweenTheReadAndTheWriteGetsNoVisit() throws Exception {
    try (Connection eraser = database.getConnection();
        Statement statement = eraser.createStatement()) {
      eraser.setAutoCommit(false);
      statement.execute(
          "update patient set erased = true, version = version + 1 where id = '" + patient + "'");
      double before = count("fell-back");
      CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(() -> book("09:00"));
      while (count("fell-back") == before && !reply.isDone()) {
        Thread.onSpinWait();
      }
      eraser.commit();

      reply.get().expectProblem(422, "invalid-fields");
    }
    assertThat(doctor.free()).contains("09:00");
  }

  private Reply book(String time) {
    return doctor.book(clinic.staff, time, Map.of("patient", patient));
  }

  private Reply bookWithKey(String time) {
    Map<String, Object> answers = doctor.answers(time);
    answers.put("patient", patient);
    return clinic.staff.send(
        "POST", FixedPaths.START_BOOKING, answers, Map.of("Idempotency-Key", "one"));
  }

  /** Outside a transaction, each statement takes a connection. */
  private long tripsOf(Runnable request) {
    long before = connections.taken();
    request.run();
    return connections.taken() - before;
  }

  private double count(String outcome) {
    return metrics.counter("frontdesk.quick.bookings", "outcome", outcome).count();
  }

  private String rowsOf(Reply booking) {
    return sql.first(ROWS, row -> row.getString(1), UUID.fromString(booking.text("id")))
        .orElseThrow();
  }
}
