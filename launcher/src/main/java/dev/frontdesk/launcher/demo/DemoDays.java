package dev.frontdesk.launcher.demo;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fills the first two working days with visits, so that the desk has something to show. Jane's
 * mornings and most of her other times stay free.
 */
final class DemoDays {
  static final String REQUESTER = "sam.okafor";

  private static final String FORM = "required-fields";
  private static final String SHORT = "Consultation";
  private static final String CHECK = "Health check";
  private static final String PROCEDURE = "Minor procedure";
  private static final Duration ARRIVES_EARLY = Duration.ofMinutes(20);
  private static final String NEVER_COMES = "Tom Fletcher";

  /** A visit, so many minutes after its doctor starts work. */
  private record Visit(String doctor, int minute, String type, String patient, String born) {}

  private static final List<Visit> VISITS =
      List.of(
          new Visit("jane", 135, SHORT, "Grace Whitfield", "1951-09-03"),
          new Visit("jane", 150, CHECK, "Daniel Mensah", "1978-02-17"),
          new Visit("jane", 255, SHORT, NEVER_COMES, "1994-11-26"),
          new Visit("jane", 345, CHECK, "Sofia Marin", "1989-06-08"),
          new Visit("omar", 0, SHORT, "Leo Brandt", "2019-03-30"),
          new Visit("omar", 40, CHECK, "Amara Osei", "2022-08-14"),
          new Visit("omar", 100, SHORT, "Isla Murray", "2015-12-01"),
          new Visit("omar", 200, CHECK, "Yusuf Demir", "2020-05-22"),
          new Visit("priya", 0, CHECK, "Helen Zhao", "1966-01-19"),
          new Visit("priya", 60, PROCEDURE, "Peter Novak", "1972-10-05"),
          new Visit("priya", 120, SHORT, "Chloe Baptiste", "2001-07-11"),
          new Visit("priya", 240, CHECK, "Arthur Lindqvist", "1948-04-27"));

  private final Resource home;
  private final Resource conversation;
  private final Map<String, Resource> doctors;
  private final LocalDate today;
  private final OffsetDateTime now;
  private final Map<String, String> patientIds = new HashMap<>();

  DemoDays(FrontdeskClient reception, List<Resource> doctors) {
    this.home = reception.home();
    this.conversation = home.follow("start-booking");
    this.doctors =
        doctors.stream()
            .collect(Collectors.toMap(doctor -> doctor.text("reference"), doctor -> doctor));
    // The server's clock decides what is past: Jane's first free time is as good as now.
    Resource jane = requireNonNull(this.doctors.get(Demo.DOCTOR));
    this.today = LocalDate.parse(jane.follow("hours").text("date"));
    this.now =
        OffsetDateTime.parse(
            jane.follow("slots", Map.of("limit", 1))
                .json()
                .path("slots")
                .path(0)
                .path("start")
                .asText());
  }

  /**
   * Enters the days, unless an earlier start has got as far as their last step, the patient's
   * request.
   */
  void enter(FrontdeskClient requester) {
    if (requester.home().follow("bookings").items().findAny().isPresent()) {
      return;
    }
    Resource patients = home.follow("patients");
    patients.items().forEach(patient -> patientIds.put(patient.text("name"), patient.id()));
    for (Visit visit : VISITS) {
      patientIds.computeIfAbsent(
          visit.patient(),
          name ->
              patients
                  .submit(
                      "create",
                      Map.of(
                          "name",
                          name,
                          "birthDate",
                          visit.born(),
                          "reference",
                          "R" + (1041 + VISITS.indexOf(visit))))
                  .id());
    }
    List<LocalDate> days =
        Stream.iterate(now.toLocalDate(), day -> day.plusDays(1))
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
            .limit(2)
            .toList();
    days.forEach(day -> enter(day, days.indexOf(day)));
    for (TreatmentVisit visit : TreatmentVisit.ALL) {
      book(visit.answers(requireNonNull(patientIds.get(visit.patient())), days.get(1)));
    }
    OffsetDateTime start = startOf("priya", days.get(1));
    requester
        .home()
        .follow("start-booking")
        .submit(
            FORM,
            Map.of(
                "patient",
                "me",
                "doctor",
                doctor("priya").id(),
                "visitType",
                PROCEDURE,
                "slot",
                text(start.plusMinutes(180)),
                "reason",
                "A mole on the left shoulder"));
  }

  private void enter(LocalDate day, int turn) {
    Map<String, OffsetDateTime> starts =
        doctors.keySet().stream()
            .collect(Collectors.toMap(doctor -> doctor, doctor -> startOf(doctor, day)));
    for (Visit visit : VISITS) {
      OffsetDateTime start = requireNonNull(starts.get(visit.doctor())).plusMinutes(visit.minute());
      // On the second day each doctor's patients come in another order.
      int index = VISITS.indexOf(visit);
      String patient = VISITS.get(index ^ turn).patient();
      book(
          Map.of(
              "patient",
              requireNonNull(patientIds.get(patient)),
              "doctor",
              visit.doctor(),
              "visitType",
              visit.type(),
              "slot",
              text(start),
              "override",
              start.isBefore(now.plus(ARRIVES_EARLY))));
    }
    Resource schedule = doctor("omar").follow("schedule");
    OffsetDateTime meeting = requireNonNull(starts.get("omar")).plusMinutes(140);
    if (doctor("omar").follow("hours", Map.of("date", day)).json().path("timeOff").isEmpty()) {
      schedule.submit(
          "add-time-off",
          Map.of(
              "start",
              text(meeting),
              "end",
              text(meeting.plusMinutes(40)),
              "note",
              "Team meeting"));
    }
  }

  private void book(Map<String, ?> answers) {
    try {
      catchUp(conversation.submit(FORM, answers));
    } catch (RefusedException refusal) {
      // An earlier start, perhaps on an earlier day, has taken the time.
      if (refusal.problem().type().status() != 409) {
        throw refusal;
      }
    }
  }

  /** Brings the visit to where it would be by now. */
  private void catchUp(Resource booking) {
    OffsetDateTime start = OffsetDateTime.parse(booking.text("start"));
    boolean over = OffsetDateTime.parse(booking.text("end")).isBefore(now);
    if (start.toLocalDate().isAfter(today)
        || !booking.text("status").equals("booked")
        || start.minus(ARRIVES_EARLY).isAfter(now)) {
      return;
    }
    if (over && booking.text("patientName").equals(NEVER_COMES)) {
      booking.submit("mark-no-show");
    } else if (over) {
      booking.submit("check-in").submit("complete");
    } else {
      booking.submit("check-in");
    }
  }

  private OffsetDateTime startOf(String doctor, LocalDate day) {
    return OffsetDateTime.parse(
        doctor(doctor)
            .follow("hours", Map.of("date", day))
            .json()
            .path("periods")
            .path(0)
            .path("start")
            .asText());
  }

  private Resource doctor(String reference) {
    return requireNonNull(doctors.get(reference));
  }

  private static String text(OffsetDateTime time) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }
}
