package dev.frontdesk.booking.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SeriesMailTest {
  @Inject World world;
  @Inject Mailroom mailroom;
  GreenMail smtp;
  TestClinic clinic;
  Reply first;

  @BeforeEach
  void bookThreeWeeks() {
    clinic = world.clinic().set("reminderMinutes", 120);
    clinic.room("Gym 2", "gym");
    clinic.changeVisitType(type -> type.put("allowSeries", "STAFF").putArray("needs").add("gym"));
    TestDoctor doctor = clinic.doctor("09:00", "18:00").worksWeekly("09:00", "18:00", 3);
    mailroom.clear();
    first =
        doctor
            .book(
                clinic.staff,
                "16:00",
                Map.of(
                    "repeat",
                    3,
                    "patient",
                    clinic
                        .patient(Map.of("name", "Mary Doe", "email", "mary@example.org"))
                        .text("id")))
            .expect(201);
  }

  @Test
  void oneMessageListsEveryVisitAndEachGetsAReminder() {
    assertThat(mailroom.collect(smtp))
        .singleElement()
        .satisfies(
            mail -> {
              assertThat(mail.headline()).isEqualTo("3 visits booked");
              assertThat(mail.text()).contains("11 Jan", "18 Jan", "25 Jan", "Gym 2");
              assertThat(mail.parts().get("text/calendar"))
                  .contains(first.follow("series").each("id"))
                  .contains("METHOD:PUBLISH", "LOCATION:Gym 2");
            });

    for (String date : List.of("11", "18", "25")) {
      clinic.now("2027-01-" + date + "T14:00");
      assertThat(mailroom.collect(smtp))
          .singleElement()
          .satisfies(mail -> assertThat(mail.text()).contains(date + " Jan", "Gym 2"));
    }
  }

  @Test
  void movingOrCancellingSeveralIsOneMessageAndASingleVisitHasItsOwn() {
    mailroom.collect(smtp);

    Reply series =
        first.follow("series").submit("move", Map.of("slot", "2027-01-11T17:00")).expect(200);
    assertThat(mailroom.collect(smtp))
        .extracting(ReadMail::headline)
        .containsExactly("3 visits moved");
    series.submit("cancel", Map.of("from", "2027-01-18")).expect(200);
    assertThat(mailroom.collect(smtp))
        .extracting(ReadMail::headline)
        .containsExactly("2 visits cancelled");
    series.again().submit("cancel").expect(200);
    assertThat(mailroom.collect(smtp))
        .extracting(ReadMail::headline)
        .containsExactly("Visit cancelled");
  }
}
