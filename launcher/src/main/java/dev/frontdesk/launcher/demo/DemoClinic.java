package dev.frontdesk.launcher.demo;

import java.util.List;
import java.util.Map;

/** What the demo holds. All of it is made up. */
final class DemoClinic {
  static final Map<String, String> CLINIC =
      Map.of(
          "name",
          "Riverside Surgery",
          "timeZone",
          "Europe/London",
          "address",
          "12 Example Lane\nLondon",
          "country",
          "GB",
          "phone",
          "020 7946 0000",
          "email",
          "hello@riverside.example",
          "privacyUrl",
          "https://riverside.example/privacy",
          "colour",
          "#1f5fa8",
          "slug",
          Demo.SLUG,
          "allowSqueezeIn",
          "true");

  /** The first is the default, so it is the plainest. */
  static final List<Map<String, String>> VISIT_TYPES =
      List.of(
          Map.of(
              "name",
              "Consultation",
              "minutes",
              "15",
              "description",
              "For a new problem, or one that has come back."),
          Map.of(
              "name",
              "Health check",
              "minutes",
              "30",
              "bufferAfterMinutes",
              "5",
              "description",
              "Blood pressure, weight and advice, once a year."),
          Map.of(
              "name",
              "Minor procedure",
              "minutes",
              "45",
              "bufferBeforeMinutes",
              "10",
              "bufferAfterMinutes",
              "10",
              "needsApproval",
              "true",
              "description",
              "Such as removing a mole or stitches."));

  /** It is asked for the last visit type. */
  static final Map<String, String> QUESTION =
      Map.of(
          "key",
          "blood-thinners",
          "prompt",
          "Do you take blood thinners?",
          "kind",
          "yes-no",
          "expected",
          "true");

  static final List<Doctor> DOCTORS =
      List.of(
          doctor(
              Demo.DOCTOR,
              "Jane Carter",
              "General practice",
              15,
              shift("10:00", "17:00", "mon", "tue", "wed", "thu", "fri")),
          doctor(
              "omar",
              "Omar Haddad",
              "Paediatrics",
              20,
              shift("08:00", "12:00", "mon", "wed", "fri"),
              shift("13:00", "18:00", "tue", "thu")),
          doctor(
              "priya",
              "Priya Nair",
              "Dermatology",
              30,
              shift("14:00", "19:00", "tue", "thu"),
              shift("12:00", "17:00", "mon", "wed", "fri"),
              shift("09:00", "13:00", "sat")));

  static final Map<String, String> PATIENT =
      Map.of(
          "reference",
          Demo.PATIENT,
          "name",
          "Mary Doe",
          "email",
          "mary.doe@example.org",
          "birthDate",
          "1985-04-12");

  record Doctor(Map<String, String> fields, List<Shift> shifts) {}

  /**
   * @param since its first date, or an empty text for none
   */
  record Shift(String start, String end, List<String> days, String since) {
    Map<String, Object> fields() {
      return Map.of("days", days, "start", start, "end", end, "firstDate", since);
    }
  }

  private DemoClinic() {}

  private static Doctor doctor(
      String reference, String name, String specialty, int slotMinutes, Shift... shifts) {
    return new Doctor(
        Map.of(
            "reference",
            reference,
            "name",
            name,
            "specialty",
            specialty,
            "slotMinutes",
            Integer.toString(slotMinutes)),
        List.of(shifts));
  }

  private static Shift shift(String start, String end, String... days) {
    return new Shift(start, end, List.of(days), "");
  }
}
