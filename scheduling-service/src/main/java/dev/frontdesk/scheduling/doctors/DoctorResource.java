package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import dev.frontdesk.scheduling.changes.Changes;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.Clinics;
import dev.frontdesk.scheduling.clinics.Paths;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DoctorResource {
  private final Call call;
  private final Resources resources;
  private final Listings listings;
  private final Changes changes;
  private final Session session;
  private final Ids ids;

  DoctorResource(
      Call call,
      Resources resources,
      Listings listings,
      Changes changes,
      Session session,
      Ids ids) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
    this.changes = changes;
    this.session = session;
    this.ids = ids;
  }

  @GET
  @Path(Paths.DOCTORS)
  public Response list() {
    return listings.show(
        Doctors.ALL,
        Root.ROOT,
        search -> {
          Selection<Doctor> doctors = matching(search);
          search
              .find(Doctors.AT_CLINIC)
              .ifPresent(
                  clinic -> {
                    if (session.find(Clinic.class, clinic) == null) {
                      throw search.refuse(Doctors.AT_CLINIC, "There is no clinic with this id.");
                    }
                    doctors.where("e.clinic.id = ?", clinic);
                  });
          return doctors;
        });
  }

  @GET
  @Path(Paths.CLINIC_DOCTORS)
  public Response listAtClinic(@RestPath UUID id) {
    return listings.show(
        Doctors.OF_CLINIC,
        resources.find(Clinics.CLINIC, id),
        search -> matching(search).where("e.clinic.id = ?", id));
  }

  @POST
  @Path(Paths.CLINIC_DOCTORS)
  public Response create(@RestPath UUID id) {
    return resources.create(
        Doctors.OF_CLINIC.frame(),
        id,
        Doctors.CREATE,
        Doctors.DOCTOR,
        (clinic, form) -> {
          Doctor doctor = resources.add(new Doctor(ids.next(), clinic, form));
          changes.ofDoctor(doctor.id());
          return doctor;
        });
  }

  @GET
  @Path(Paths.DOCTOR)
  public Response show(@RestPath UUID id) {
    return resources.show(Doctors.DOCTOR, id);
  }

  @PUT
  @Path(Paths.DOCTOR)
  public Response update(@RestPath UUID id) {
    return change(id, Doctors.UPDATE, Doctor::update);
  }

  @POST
  @Path(Paths.DOCTOR + "/deactivate")
  public Response deactivate(@RestPath UUID id) {
    return change(id, Doctors.DEACTIVATE, (doctor, form) -> doctor.setActive(false));
  }

  @POST
  @Path(Paths.DOCTOR + "/activate")
  public Response activate(@RestPath UUID id) {
    return change(id, Doctors.ACTIVATE, (doctor, form) -> doctor.setActive(true));
  }

  private Response change(UUID id, Action<Doctor> action, BiConsumer<Doctor, Submission> effect) {
    return resources.change(
        Doctors.DOCTOR, id, action, effect.andThen((doctor, form) -> changes.ofDoctor(id)));
  }

  private Selection<Doctor> matching(Submission search) {
    Selection<Doctor> doctors = Selection.of(Doctor.class);
    if (!call.caller().runsEverything()) {
      doctors.where("e.active or e.clinic.id in ?", call.caller().clinics());
    }
    search
        .find(Clinics.Q)
        .ifPresent(
            part ->
                doctors.where(
                    Selection.containsInAnyCase("e.name")
                        + " or fold_case(e.reference) = fold_case(cast(? as String))",
                    part,
                    part));
    return doctors;
  }
}
