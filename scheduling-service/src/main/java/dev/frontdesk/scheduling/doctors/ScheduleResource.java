package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.ClinicRepository;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.TimeOff;
import dev.frontdesk.scheduling.clinics.TimeOffApi;
import dev.frontdesk.scheduling.clinics.TimeOffRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ScheduleResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final ChangeRepository changes;
  private final IdGenerator ids;
  private final ShiftRepository shifts;
  private final TimeOffRepository timesOff;
  private final ClinicRepository clinics;

  ScheduleResource(
      CurrentCall call,
      StoredResources resources,
      ChangeRepository changes,
      IdGenerator ids,
      ShiftRepository shifts,
      TimeOffRepository timesOff,
      ClinicRepository clinics) {
    this.call = call;
    this.resources = resources;
    this.changes = changes;
    this.ids = ids;
    this.shifts = shifts;
    this.timesOff = timesOff;
    this.clinics = clinics;
  }

  @GET
  @Path(Paths.SCHEDULE)
  public Response show(@RestPath UUID id) {
    return resources.show(ScheduleApi.SCHEDULE, id);
  }

  @POST
  @Path(Paths.SCHEDULE + "/add-shift")
  public Response addShift(@RestPath UUID id) {
    return resources.create(
        ScheduleApi.SCHEDULE,
        id,
        ScheduleApi.ADD_SHIFT,
        ShiftApi.SHIFT,
        (doctor, form) -> {
          Shift shift =
              new Shift(
                  ids.next(),
                  doctor,
                  ShiftApi.read(form, doctor, null, call.view().now()),
                  ShiftApi.readRules(form, doctor));
          shifts.persist(shift);
          changes.ofDoctor(id);
          return shift;
        });
  }

  @GET
  @Path(Paths.SHIFT)
  public Response showShift(@RestPath UUID id) {
    return resources.show(ShiftApi.SHIFT, id);
  }

  @PUT
  @Path(Paths.SHIFT)
  public Response updateShift(@RestPath UUID id) {
    return resources.change(
        ShiftApi.SHIFT,
        id,
        ShiftApi.UPDATE,
        (shift, form) -> {
          shift.change(
              ShiftApi.read(form, shift.doctor(), shift, call.view().now()),
              ShiftApi.readRules(form, shift.doctor()));
          changes.ofDoctor(shift.doctor().id());
        });
  }

  @POST
  @Path(Paths.SHIFT + "/remove")
  public Response removeShift(@RestPath UUID id) {
    return resources.remove(
        ShiftApi.SHIFT,
        id,
        ShiftApi.REMOVE,
        shift -> {
          shifts.delete(shift);
          return changedSchedule(shift.doctor().id());
        });
  }

  @POST
  @Path(Paths.SCHEDULE + "/add-time-off")
  public Response addTimeOff(@RestPath UUID id) {
    return resources.create(
        ScheduleApi.SCHEDULE,
        id,
        ScheduleApi.ADD_TIME_OFF,
        TimeOffApi.TIME_OFF,
        (doctor, form) -> {
          // A change of the clinic's zone either sees this time off, or comes before it.
          clinics.refreshAndShareLock(doctor.clinic());
          TimeOffApi.requireRoom(doctor.timeOff(), call.view().now(), form);
          TimeOff timeOff = new TimeOff(ids.next(), doctor.clinic(), id, form);
          timesOff.persist(timeOff);
          changes.ofDoctor(id);
          return timeOff;
        });
  }

  @GET
  @Path(Paths.TIME_OFF)
  public Response showTimeOff(@RestPath UUID id) {
    return resources.show(TimeOffApi.TIME_OFF, id);
  }

  @POST
  @Path(Paths.TIME_OFF + "/remove")
  public Response removeTimeOff(@RestPath UUID id) {
    return resources.remove(
        TimeOffApi.TIME_OFF,
        id,
        TimeOffApi.REMOVE,
        timeOff -> {
          timesOff.delete(timeOff);
          UUID doctor = timeOff.doctorId();
          if (doctor != null) {
            return changedSchedule(doctor);
          }
          changes.ofClinic(timeOff.clinic().id());
          return ClinicApi.CLINIC.present(call.view(), timeOff.clinic());
        });
  }

  private Document changedSchedule(UUID doctor) {
    changes.ofDoctor(doctor);
    return ScheduleApi.SCHEDULE.present(call.view(), resources.find(ScheduleApi.SCHEDULE, doctor));
  }
}
