package dev.frontdesk.acceptance.isolation;

import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** A room, and the types for a series in it and for a group. Add them before the doctor. */
record SharedVisits(TestClinic clinic, Resource room, Resource therapy, Resource lesson) {
  static SharedVisits at(TestClinic clinic) {
    return new SharedVisits(
        clinic,
        clinic.addRoom("Gym", "gym"),
        clinic.addVisitType(Map.of("needs", List.of("gym"), "allowSeries", "anyone")),
        clinic.addVisitType(Map.of("capacity", 5)));
  }

  /** Gives its first visit. */
  Resource bookSeries(FrontdeskClient caller, Map<String, String> answers) {
    answers.put("repeat", "2");
    return book(caller, therapy, answers);
  }

  Resource bookSeat(FrontdeskClient caller, Map<String, String> answers) {
    return book(caller, lesson, answers);
  }

  /** Gives the owner a series and a seat, and names the subjects. */
  Map<String, String> add(Resource doctor, FrontdeskClient owner) {
    LocalDate away = clinic.day().plusDays(1);
    Resource timeOff =
        room.submit(
            "add-time-off", Map.of("start", away, "end", away, "note", Scene.MARK + " repair"));
    Resource visit = bookSeries(owner, clinic.answers(doctor, clinic.at("15:00")));
    Resource seat = bookSeat(owner, clinic.answers(doctor, clinic.at("16:00")));
    String group = seat.link("group").href();
    return Map.of(
        "room",
        room.id(),
        "room-time-off",
        timeOff.id(),
        "series-visit",
        visit.id(),
        "series",
        visit.follow("series").id(),
        "group",
        group.substring(group.lastIndexOf('/') + 1));
  }

  private static Resource book(FrontdeskClient caller, Resource type, Map<String, String> answers) {
    answers.put("visitType", type.id());
    return caller.home().follow("start-booking").submit(Question.FORM, answers);
  }
}
