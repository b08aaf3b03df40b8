package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.scheduling.changes.Changes;
import dev.frontdesk.scheduling.clinics.Clinics;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.TimeOff;
import dev.frontdesk.scheduling.clinics.TimeOffs;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ScheduleResource {
  private final Call call;
  private final Resources resources;
  private final Changes changes;
  private final Session session;
  private final Ids ids;

  ScheduleResource(Call call, Resources resources, Changes changes, Session session, Ids ids) {
    this.call = call;
    this.resources = resources;
    this.changes = changes;
    this.session = session;
    this.ids = ids;
  }

  @GET
  @Path(Paths.SCHEDULE)
  public Response show(@RestPath UUID id) {
    return resources.show(Schedules.SCHEDULE, id);
  }

  @POST
  @Path(Paths.SCHEDULE + "/add-shift")
  public Response addShift(@RestPath UUID id) {
    return resources.create(
        Schedules.SCHEDULE,
        id,
        Schedules.ADD_SHIFT,
        Shifts.SHIFT,
        (doctor, form) -> {
          Shift shift =
              resources.add(
                  new Shift(
                      ids.next(), doctor, Shifts.read(form, doctor, null, call.view().now())));
          changes.ofDoctor(id);
          return shift;
        });
  }

  @GET
  @Path(Paths.SHIFT)
  public Response showShift(@RestPath UUID id) {
    return resources.show(Shifts.SHIFT, id);
  }

  @PUT
  @Path(Paths.SHIFT)
  public Response updateShift(@RestPath UUID id) {
    return resources.change(
        Shifts.SHIFT,
        id,
        Shifts.UPDATE,
        (shift, form) -> {
          shift.change(Shifts.read(form, shift.doctor(), shift, call.view().now()));
          changes.ofDoctor(shift.doctor().id());
        });
  }

  @POST
  @Path(Paths.SHIFT + "/remove")
  public Response removeShift(@RestPath UUID id) {
    return resources.remove(
        Shifts.SHIFT,
        id,
        Shifts.REMOVE,
        shift -> {
          session.remove(shift);
          return changedSchedule(shift.doctor().id());
        });
  }

  @POST
  @Path(Paths.SCHEDULE + "/add-time-off")
  public Response addTimeOff(@RestPath UUID id) {
    return resources.create(
        Schedules.SCHEDULE,
        id,
        Schedules.ADD_TIME_OFF,
        TimeOffs.TIME_OFF,
        (doctor, form) -> {
          // A change of the clinic's zone either sees this time off, or comes before it.
          session.refresh(doctor.clinic(), LockModeType.PESSIMISTIC_READ);
          TimeOffs.requireRoom(doctor.timeOff(), call.view().now(), form);
          TimeOff timeOff = resources.add(new TimeOff(ids.next(), doctor.clinic(), id, form));
          changes.ofDoctor(id);
          return timeOff;
        });
  }

  @GET
  @Path(Paths.TIME_OFF)
  public Response showTimeOff(@RestPath UUID id) {
    return resources.show(TimeOffs.TIME_OFF, id);
  }

  @POST
  @Path(Paths.TIME_OFF + "/remove")
  public Response removeTimeOff(@RestPath UUID id) {
    return resources.remove(
        TimeOffs.TIME_OFF,
        id,
        TimeOffs.REMOVE,
        timeOff -> {
          session.remove(timeOff);
          UUID doctor = timeOff.doctorId();
          if (doctor != null) {
            return changedSchedule(doctor);
          }
          changes.ofClinic(timeOff.clinic().id());
          return Clinics.CLINIC.present(call.view(), timeOff.clinic());
        });
  }

  private Document changedSchedule(UUID doctor) {
    changes.ofDoctor(doctor);
    return Schedules.SCHEDULE.present(call.view(), resources.find(Schedules.SCHEDULE, doctor));
  }
}
