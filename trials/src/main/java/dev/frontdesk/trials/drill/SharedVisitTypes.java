package dev.frontdesk.trials.drill;

import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.trials.trial.StartGrid;
import dev.frontdesk.trials.trial.TrialClinic;
import dev.frontdesk.trials.trial.TrialClinics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ids of the visit types that the drills add to their clinic.
 *
 * @param scan needs two kinds of room, of which there are two each, and has a buffer
 * @param lesson is a group, in the one hall
 * @param therapy is booked only as a series, in the one gym
 */
record SharedVisitTypes(String scan, String lesson, String therapy) {
  static final int SCAN_ROOMS = 2;
  static final int SEATS = 3;
  static final int SERIES_VISITS = 3;

  /** Returns once they can be booked. */
  static SharedVisitTypes add(TrialClinics trialClinics, TrialClinic trialClinic) {
    Resource doctor = trialClinics.document(trialClinic.doctors().get(0));
    Resource clinic = doctor.follow("clinic");
    Resource rooms = clinic.follow("rooms");
    Map.of("cubicle", SCAN_ROOMS, "scanner", SCAN_ROOMS, "hall", 1, "gym", 1)
        .forEach(
            (kind, count) -> {
              for (int number = 1; number <= count; number++) {
                rooms.submit("create", Map.of("name", kind + " " + number, "kind", kind));
              }
            });
    Resource types = clinic.follow("visit-types");
    SharedVisitTypes added =
        new SharedVisitTypes(
            create(
                types,
                "Scan",
                Map.of("needs", List.of("cubicle", "scanner"), "bufferAfterMinutes", 5)),
            create(types, "Lesson", Map.of("needs", List.of("hall"), "capacity", SEATS)),
            create(types, "Therapy", Map.of("needs", List.of("gym"), "allowSeries", "staff")));
    // The feed is applied in order, so the last type speaks for all.
    FaultInjector.await("booking knows the rooms", () -> hasFreeSlots(doctor, added.therapy()));
    return added;
  }

  private static String create(Resource types, String name, Map<String, ?> rules) {
    Map<String, Object> fields = new HashMap<>(rules);
    fields.putAll(Map.of("name", name, "minutes", StartGrid.MINUTES));
    return types.submit("create", fields).id();
  }

  private static boolean hasFreeSlots(Resource doctor, String type) {
    try {
      return !doctor.follow("slots", Map.of("visitType", type)).json().path("slots").isEmpty();
    } catch (RefusedException unknownType) {
      if (unknownType.status() != 400) {
        throw unknownType;
      }
      return false;
    }
  }
}
