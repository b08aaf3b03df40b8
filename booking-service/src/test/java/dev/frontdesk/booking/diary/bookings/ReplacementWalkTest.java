package dev.frontdesk.booking.diary.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A replacement reserves only part of its time, so whatever happens to it or its visit must leave
 * all of both protected.
 */
@QuarkusTest
class ReplacementWalkTest {
  private static final int STEPS = 120;
  private static final List<String> FORMS =
      List.of(
          "confirm",
          "approve",
          "decline",
          "cancel",
          "wait-for-earlier",
          "check-in",
          "undo-check-in");

  /**
   * Bookings of which some time is not reserved, by themselves or by the visit that they replace.
   */
  private static final String UNPROTECTED =
      """
      select b.id from booking b, unnest(array[b.doctor_id, b.patient_id]) as needed(resource)
      where b.clinic_id = ? and b.status in ('HELD', 'REQUESTED', 'BOOKED', 'ARRIVED')
        and not coalesce((select range_agg(during) from reservation where resource_id = needed.resource and booking_id in (b.id, b.replaces_id))
          @> tstzrange(b.starts_at, b.ends_at), false)
      """;

  private static final String ORPHANED =
      """
      select b.id from booking b join booking visit on visit.id = b.replaces_id
      where b.clinic_id = ? and b.status not in ('CANCELLED', 'DECLINED', 'EXPIRED')
        and (visit.status <> 'BOOKED' or visit.replacement_id is distinct from b.id or b.status not in ('HELD', 'REQUESTED'))
      """;

  @Inject World world;
  @Inject Sql sql;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noOrderOfChangesLeavesTimeUnprotectedOrAPatientWithASecondVisit(int seed) {
    Random random = new Random(seed);
    TestClinic clinic =
        world
            .clinic()
            .changeVisitType(
                type ->
                    type.put("moveNeedsApproval", true).put("bufferAfterMinutes", 5 * (seed - 1)));
    List<TestDoctor> doctors =
        List.of(clinic.doctor("09:00", "11:30"), clinic.doctor("09:00", "11:30"));
    List<User> patients = Stream.generate(() -> world.account("Pat Patient")).limit(4).toList();

    for (int step = 0; step < STEPS; step++) {
      User patient = any(patients, random);
      TestDoctor doctor = any(doctors, random);
      String time = LocalTime.of(9, 0).plusMinutes(15L * random.nextInt(9)).toString();
      List<Document> own =
          patient
              .get(Paths.BOOKINGS + "?status=held,requested,booked,arrived")
              .document()
              .embedded(Document.ITEM);
      Reply answer =
          own.isEmpty()
              ? doctor.book(patient, time)
              : change(
                  (random.nextBoolean() ? patient : clinic.staff)
                      .get(any(own, random).self().href()),
                  doctor.answers(time),
                  random);

      assertThat(answer.status()).as(answer.http().asString()).isLessThan(500);
      assertThat(Stream.of(UNPROTECTED, ORPHANED))
          .allSatisfy(
              query -> assertThat(sql.list(query, row -> row.getString(1), clinic.id)).isEmpty());
    }

    assertThat(
            sql.list(
                "select id from booking where clinic_id = ? and replaces_id is not null",
                row -> true,
                clinic.id))
        .isNotEmpty();
  }

  private static Reply change(Reply booking, Map<String, Object> place, Random random) {
    int dice = random.nextInt(10);
    if (dice < 5 && booking.document().link("reschedule").isPresent()) {
      return booking.follow("reschedule").submit("required-fields", place);
    }
    if (dice == 5 && booking.forms().contains("update")) {
      return booking.submit("update", Map.of("minutes", 15 + 15 * random.nextInt(3)));
    }
    List<String> offered = FORMS.stream().filter(booking.forms()::contains).toList();
    return offered.isEmpty() ? booking : booking.submit(any(offered, random));
  }

  private static <T> T any(List<T> some, Random random) {
    return some.get(random.nextInt(some.size()));
  }
}
