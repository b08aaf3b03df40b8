package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.scheduling.doctors.Doctor;
import dev.frontdesk.scheduling.doctors.DoctorRepository;
import dev.frontdesk.scheduling.periods.WorkingPeriod;
import dev.frontdesk.scheduling.periods.WorkingTime;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;

/**
 * Tells booking's report how long each doctor works on each date. Booking's own copy of the hours
 * holds no past.
 */
@Path(WorkingMinutesResource.PATH)
public class WorkingMinutesResource {
  public static final String PATH = "/working-minutes";

  private static final int MOST_DAYS = 366;
  private static final Field<UUID> CLINIC =
      Field.required("clinic", Message.NONE, Values.id(), "The clinic's id.");
  private static final Field<LocalDate> FROM =
      Field.required("from", Message.NONE, Times.date(), "The first date.");
  private static final Field<LocalDate> TO =
      Field.required("to", Message.NONE, Times.date(), "The last date.");

  private final CurrentCall call;
  private final DoctorRepository doctors;

  WorkingMinutesResource(CurrentCall call, DoctorRepository doctors) {
    this.call = call;
    this.doctors = doctors;
  }

  /** For each doctor's id, an array with one number for each date. */
  @GET
  public ObjectNode read() {
    ChangeFeedResource.requireService(call);
    Submission query = call.query(List.of(CLINIC, FROM, TO));
    DateRange range = DateRange.read(query, FROM, TO, DateRange.of(query.get(FROM)), MOST_DAYS);
    ObjectNode minutes = Json.object();
    for (Doctor doctor : doctors.at(query.get(CLINIC))) {
      ZoneId zone = doctor.clinic().timeZone();
      WorkingTime time =
          new WorkingTime(
              // A night shift begins on the date before.
              WorkingPeriod.between(
                  range.from().minusDays(1), range.to(), doctor.hours(), zone.getRules()),
              doctor.awayAfter(range.start(zone)).stream()
                  .map(off -> new WorkingPeriod(off.startsAt(), off.endsAt()))
                  .toList());
      range.dates().stream()
          .map(DateRange::of)
          .map(day -> time.minutesBetween(day.start(zone), day.end(zone)))
          .forEach(minutes.putArray(doctor.id().toString())::add);
    }
    return minutes;
  }
}
