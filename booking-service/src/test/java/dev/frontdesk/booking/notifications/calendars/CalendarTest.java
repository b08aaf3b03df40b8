package dev.frontdesk.booking.notifications.calendars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.directory.Urls;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarTest {
  @Inject World world;

  TestClinic clinic;
  TestDoctor doctor;
  User mary;

  @BeforeEach
  void openAClinic() {
    clinic = world.clinic();
    doctor = clinic.doctor("09:00", "13:00");
    mary = world.account("Mary Doe");
  }

  @Test
  void theUidStaysAndTheSequenceRises() {
    Reply booking = doctor.book(mary, "09:00");
    List<ReadCalendar> files = new ArrayList<>(List.of(fileOf(booking)));
    for (String time : List.of("10:00", "11:00")) {
      booking
          .follow("reschedule")
          .submit("required-fields", Map.of("slot", clinic.at(time).toString()))
          .expect(200);
      files.add(fileOf(booking));
    }
    files.add(fileOf(booking.again().submit("cancel")));

    assertThat(files).extracting(file -> file.only("UID")).containsOnly(booking.text("id"));
    assertThat(files).extracting(file -> file.only("SEQUENCE")).containsExactly("0", "1", "2", "3");
    assertThat(files)
        .extracting(file -> file.only("STATUS"))
        .containsExactly("CONFIRMED", "CONFIRMED", "CONFIRMED", "CANCELLED");
    assertThat(files)
        .extracting(file -> file.only("DTSTART"))
        .containsExactly(
            "20270111T080000Z", "20270111T090000Z", "20270111T100000Z", "20270111T100000Z");
  }

  @Test
  void anyAddressComesBackAsTheLocation() {
    String address =
        "Haus \"Süd\"; Aufgang B\\2, 1. Stock\nEND:VEVENT\n"
            + "東京都千代田区🏥".repeat(12)
            + "\n"
            + "ü".repeat(90);
    clinic.change(settings -> settings.put("address", address));

    assertThat(fileOf(doctor.book(mary, "09:00")).only("LOCATION")).isEqualTo(address);
  }

  @Test
  void aBookingsCalendarIsAsPrivateAsTheBooking() {
    String url = doctor.book(mary, "09:00").document().link("calendar").orElseThrow().href();

    world.account("Sam Stranger").get(url).expect(404);
    assertThat(withoutToken(url).statusCode()).isEqualTo(401);
  }

  @Test
  void aDoctorsSubscriptionShowsTheVisitsThatAreOnAndNoReason() {
    Reply subscription = clinic.staff.get(doctorsList()).submit("create").expect(201);
    assertThat(read(subscription).each("UID")).isEmpty();

    doctor.book(mary, "09:00", Map.of("reason", "A rash")).expect(201);
    doctor.book(mary, "10:00", Map.of("hold", true)).expect(201);
    doctor.booked("11:00").submit("cancel").expect(200);

    assertThat(read(subscription).each("SUMMARY")).containsExactly("Mary Doe, Visit");
    assertThat(read(subscription).calendar().toString()).doesNotContain("rash");
    mary.get(doctorsList()).expect(404);
    mary.get(subscription.url()).expect(404);
  }

  @Test
  void theUrlIsShownOnceCannotBeGuessedAndCanBeRevoked() {
    Reply list = doctor.book(mary, "09:00").follow("patient").follow("calendar-subscriptions");
    Reply phone = list.submit("create", Map.of("label", "Phone")).expect(201);
    Reply laptop = list.submit("create").expect(201);

    assertThat(phone.again().http().asString()).doesNotContain("visits.ics");
    assertThat(
            withoutToken(phone.text("url").replace(phone.text("id"), laptop.text("id")))
                .statusCode())
        .isEqualTo(404);
    assertThat(phone.submit("remove").expect(200).each("id")).containsExactly(laptop.text("id"));
    assertThat(withoutToken(phone.text("url")).statusCode()).isEqualTo(404);
    assertThat(read(laptop).each("SUMMARY")).containsExactly("Visit with Dana Doctor");
  }

  @Test
  void aMergeCarriesASubscriptionOverAndAnErasureEndsIt() {
    Reply duplicate = doctor.booked("09:00").follow("patient");
    Reply kept = doctor.booked("10:00").follow("patient");
    Reply subscription = duplicate.follow("calendar-subscriptions").submit("create");
    Reply doctors = clinic.staff.get(doctorsList()).submit("create");

    kept.submit("merge", Map.of("duplicate", duplicate.text("id"))).expect(200);
    assertThat(read(subscription).each("UID")).hasSize(2);
    kept.as(clinic.admin).submit("erase").expect(200);

    assertThat(withoutToken(subscription.text("url")).statusCode()).isEqualTo(404);
    assertThat(kept.follow("calendar-subscriptions").each("id")).isEmpty();
    assertThat(read(doctors).each("SUMMARY")).containsOnly("Erased patient, Visit");
  }

  private String doctorsList() {
    return Urls.fill(Paths.DOCTOR_CALENDARS, UUID.fromString(doctor.id));
  }

  private static ReadCalendar fileOf(Reply booking) {
    Reply file = booking.follow("calendar");
    assertThat(file.http().contentType()).startsWith("text/calendar");
    return ReadCalendar.of(file.http().asString());
  }

  private static ReadCalendar read(Reply subscription) {
    return ReadCalendar.of(
        withoutToken(subscription.text("url")).then().statusCode(200).extract().asString());
  }

  private static Response withoutToken(String url) {
    return RestAssured.get(URI.create(url).getPath());
  }
}
