package dev.frontdesk.launcher.demo;

import static dev.frontdesk.launcher.demo.DemoTreatments.NURSE;
import static dev.frontdesk.launcher.demo.DemoTreatments.PHYSIOTHERAPIST;
import static dev.frontdesk.launcher.demo.DemoTreatments.SCAN;
import static dev.frontdesk.launcher.demo.DemoTreatments.THERAPY;
import static dev.frontdesk.launcher.demo.DemoTreatments.VACCINATION;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A visit that shows a series, a room, a group or a squeeze-in. */
record TreatmentVisit(
    String doctor, String time, String type, String patient, Map<String, String> more) {
  /**
   * For the second working day, which is wholly in the future at any hour. Their patients are those
   * of {@link DemoDays}, whose other visits on that day begin later.
   */
  static final List<TreatmentVisit> ALL =
      List.of(
          new TreatmentVisit(
              PHYSIOTHERAPIST, "09:00", THERAPY, "Daniel Mensah", Map.of("repeat", "6")),
          new TreatmentVisit(PHYSIOTHERAPIST, "10:00", SCAN, "Sofia Marin", Map.of()),
          new TreatmentVisit(PHYSIOTHERAPIST, "11:00", SCAN, "Tom Fletcher", Map.of()),
          new TreatmentVisit(NURSE, "11:00", VACCINATION, "Grace Whitfield", Map.of()),
          new TreatmentVisit(NURSE, "11:00", VACCINATION, "Helen Zhao", Map.of()),
          new TreatmentVisit(NURSE, "11:00", VACCINATION, "Arthur Lindqvist", Map.of()),
          // It lies within a health check, and so takes none of Jane's free times.
          new TreatmentVisit(
              Demo.DOCTOR,
              "12:30",
              "Consultation",
              "Chloe Baptiste",
              Map.of("squeezeIn", "true", "reason", "A deep cut to the hand")));

  Map<String, String> answers(String patientId, LocalDate day) {
    Map<String, String> answers = new HashMap<>(more);
    answers.putAll(
        Map.of(
            "patient", patientId, "doctor", doctor, "visitType", type, "slot", day + "T" + time));
    return answers;
  }
}
