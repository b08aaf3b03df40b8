package dev.frontdesk.booking.notifications.calendars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LargeCalendarTest {
  private static final int VISITS = 2 * CalendarDownload.PIECE + 1;

  @Inject World world;
  @Inject Sql sql;

  @Test
  void itIsStreamedWholeAndInOrder() {
    TestClinic clinic = world.clinic();
    TestDoctor doctor = clinic.doctor("09:00", "17:00");
    UUID first = UUID.fromString(doctor.booked("09:00").text("id"));
    // Copies of one visit and its event, a day apart.
    sql.change(
        """
        with copies as (
          insert into booking select (jsonb_populate_record(b, jsonb_build_object('id', gen_random_uuid(),
            'starts_at', starts_at + n * interval '1 day', 'ends_at', ends_at + n * interval '1 day'))).*
          from booking b, generate_series(1, ?) n where id = ? returning id)
        insert into event select (jsonb_populate_record(e, jsonb_build_object('id', c.id, 'booking_id', c.id, 'imported', true))).*
        from event e, copies c where e.booking_id = ?
        """,
        VISITS - 1,
        first,
        first);
    String url =
        clinic
            .staff
            .get(Urls.fill(Paths.DOCTOR_CALENDARS, UUID.fromString(doctor.id)))
            .submit("create")
            .text("url");

    Reply calendar = clinic.staff.get(url).expect(200);

    assertThat(calendar.http().header("Transfer-Encoding")).isEqualTo("chunked");
    assertThat(ReadCalendar.of(calendar.http().asString()).each("DTSTART"))
        .hasSize(VISITS)
        .doesNotHaveDuplicates()
        .isSorted();
  }
}
