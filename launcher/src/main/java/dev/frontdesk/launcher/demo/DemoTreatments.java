package dev.frontdesk.launcher.demo;

import dev.frontdesk.client.Resource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The demo's room, series, group and limits. They come with two doctors of their own, and are
 * entered after the others, so the first three doctors and types keep their places and free times.
 */
final class DemoTreatments {
  static final String PHYSIOTHERAPIST = "rosa";
  static final String NURSE = "tess";
  static final String SCAN = "Ultrasound scan";
  static final String THERAPY = "Physiotherapy";
  static final String VACCINATION = "Vaccination hour";

  private static final String NAME = "name";
  private static final String KIND = "ultrasound";
  private static final String VISIT_TYPES = "visitTypes";

  private DemoTreatments() {}

  /** Gives the doctors that it adds. */
  static List<Resource> enter(Resource clinic) {
    Demo.findOrCreate(clinic.follow("rooms"), NAME, Map.of(NAME, "Ultrasound room", "kind", KIND));
    Resource types = clinic.follow("visit-types");
    String therapy = enterType(types, THERAPY, 30, Map.of("allowSeries", "anyone"));
    String scan = enterType(types, SCAN, 30, Map.of("needs", KIND, "maxPerDay", "2"));
    String vaccination = enterType(types, VACCINATION, 60, Map.of("capacity", "12"));
    String advice = enterType(types, "Same-day advice", 15, Map.of());
    return List.of(
        Demo.enterDoctor(
            clinic,
            doctor(PHYSIOTHERAPIST, "Rosa Quinn", "Physiotherapy", therapy, scan),
            List.of(weekdays("09:00", "13:00", Map.of()))),
        // The shift for her first type comes last, so its free slots show that booking has both.
        Demo.enterDoctor(
            clinic,
            doctor(NURSE, "Tess Walker", "Practice nurse", vaccination, advice),
            List.of(
                weekdays("14:00", "17:00", Map.of(VISIT_TYPES, advice, "releaseHours", "8")),
                weekdays("11:00", "12:00", Map.of(VISIT_TYPES, vaccination)))));
  }

  private static String enterType(
      Resource types, String name, int minutes, Map<String, String> rules) {
    Map<String, String> fields = new HashMap<>(rules);
    fields.putAll(Map.of(NAME, name, "minutes", Integer.toString(minutes)));
    return Demo.findOrCreate(types, NAME, fields).id();
  }

  private static Map<String, String> doctor(
      String reference, String name, String specialty, String... types) {
    return Map.of(
        "reference",
        reference,
        NAME,
        name,
        "specialty",
        specialty,
        "slotMinutes",
        "30",
        VISIT_TYPES,
        String.join(",", types));
  }

  private static Map<String, Object> weekdays(String start, String end, Map<String, String> rules) {
    Map<String, Object> fields = new HashMap<>(rules);
    fields.putAll(Map.of("days", "mon,tue,wed,thu,fri", "start", start, "end", end));
    return fields;
  }
}
