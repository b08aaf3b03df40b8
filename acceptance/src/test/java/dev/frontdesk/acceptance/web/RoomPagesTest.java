package dev.frontdesk.acceptance.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What the pages say of rooms and limits. */
class RoomPagesTest {
  private final TestClinic clinic = TestClinic.open(Map.of(), Map.of("name", "Routine"));
  private final Tab tab = Tab.signedIn(clinic.account("admin"));

  @Test
  void aVisitChangesToAFreeRoomAndIsToldWhichOneIsTaken() {
    Stream.of("North", "South", "West")
        .forEach(
            name ->
                clinic
                    .resource()
                    .follow("rooms")
                    .submit("create", Map.of("name", name, "kind", "x-ray")));
    clinic.visitType().submit("update", Map.of("needs", "x-ray"));
    Resource visit =
        clinic.book(clinic.patient(), clinic.doctor("09:00", "10:00"), clinic.at("09:00"));
    clinic.book(clinic.patient(), clinic.doctor("09:00", "10:00"), clinic.at("09:00"));
    RawAnswer page = tab.get(visit.url());

    assertThat(text(tab.submit(page, "change-room", Map.of("room", "South"))))
        .contains("Another visit has South then");
    assertThat(text(tab.get(Tab.location(tab.submit(page, "change-room", Map.of("room", "West"))))))
        .contains("The room is changed", "Room West");
  }

  @Test
  void typesDoctorsAndShiftsNameTheirLimits() {
    Resource type =
        clinic.addVisitType(
            Map.of("needs", "x-ray", "capacity", 8, "maxPerDay", 2, "allowSeries", "staff"));
    Resource doctor = clinic.doctor("09:00", "10:00", Map.of("maxPerDay", 20));
    Resource schedule = doctor.follow("schedule");
    schedule.submit(
        "add-shift",
        Map.of(
            "days",
            "mon",
            "start",
            "14:00",
            "end",
            "15:00",
            "visitTypes",
            clinic.visitType().id(),
            "releaseHours",
            24));

    assertThat(text(tab.get(type.url())))
        .contains(
            "Rooms needed x-ray",
            "Seats in a group 8",
            "Most visits a day 2",
            "as a series By staff");
    assertThat(text(tab.get(doctor.url()))).contains("Most visits a day 20");
    assertThat(text(tab.get(schedule.url()))).contains("Only Routine", "Offered 24 h before");
  }

  private static String text(RawAnswer page) {
    return Jsoup.parse(page.body()).select("main").text();
  }
}
