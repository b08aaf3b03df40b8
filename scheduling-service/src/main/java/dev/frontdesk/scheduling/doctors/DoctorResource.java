package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.ClinicRepository;
import dev.frontdesk.scheduling.clinics.Paths;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DoctorResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ChangeRepository changes;
  private final IdGenerator ids;
  private final DoctorRepository doctorRows;
  private final ClinicRepository clinics;
  private final DoctorAccountCheck accounts;

  DoctorResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      IdGenerator ids,
      DoctorRepository doctorRows,
      ClinicRepository clinics,
      DoctorAccountCheck accounts) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.doctorRows = doctorRows;
    this.clinics = clinics;
    this.accounts = accounts;
  }

  @GET
  @Path(Paths.DOCTORS)
  public Response list() {
    return collections.show(
        DoctorApi.ALL,
        Root.ROOT,
        search -> {
          ListQuery<Doctor> doctors = matching(search);
          search.find(CollectionType.IDS).ifPresent(some -> doctors.where("e.id in ?", some));
          search
              .find(DoctorApi.AT_CLINIC)
              .ifPresent(
                  clinic -> {
                    if (clinics.findById(clinic) == null) {
                      throw search.refuse(
                          DoctorApi.AT_CLINIC, Messages.get("scheduling.doctor.unknown-clinic"));
                    }
                    doctors.where("e.clinic.id = ?", clinic);
                  });
          return doctors;
        });
  }

  @GET
  @Path(Paths.CLINIC_DOCTORS)
  public Response listAtClinic(@RestPath UUID id) {
    return collections.show(
        DoctorApi.OF_CLINIC,
        resources.find(ClinicApi.CLINIC, id),
        search -> matching(search).where("e.clinic.id = ?", id));
  }

  @POST
  @Path(Paths.CLINIC_DOCTORS)
  public Response create(@RestPath UUID id) {
    accounts.requireStaff(id, null);
    return resources.create(
        DoctorApi.OF_CLINIC.frame(),
        id,
        DoctorApi.CREATE,
        DoctorApi.DOCTOR,
        (clinic, form) -> {
          Doctor doctor = new Doctor(ids.next(), clinic, form);
          doctorRows.persist(doctor);
          changes.ofDoctor(doctor.id());
          return doctor;
        });
  }

  @GET
  @Path(Paths.DOCTOR)
  public Response show(@RestPath UUID id) {
    return resources.show(DoctorApi.DOCTOR, id);
  }

  @PUT
  @Path(Paths.DOCTOR)
  public Response update(@RestPath UUID id) {
    if (accounts.isNeeded()) {
      Doctor stored = Transactions.call(() -> resources.find(DoctorApi.DOCTOR, id));
      accounts.requireStaff(stored.clinicId(), stored.accountId());
    }
    return change(id, DoctorApi.UPDATE, Doctor::update);
  }

  @POST
  @Path(Paths.DOCTOR + "/deactivate")
  public Response deactivate(@RestPath UUID id) {
    return change(id, DoctorApi.DEACTIVATE, (doctor, form) -> doctor.setActive(false));
  }

  @POST
  @Path(Paths.DOCTOR + "/activate")
  public Response activate(@RestPath UUID id) {
    return change(id, DoctorApi.ACTIVATE, (doctor, form) -> doctor.setActive(true));
  }

  private Response change(UUID id, Action<Doctor> action, BiConsumer<Doctor, Submission> effect) {
    return resources.change(
        DoctorApi.DOCTOR, id, action, effect.andThen((doctor, form) -> changes.ofDoctor(id)));
  }

  private ListQuery<Doctor> matching(Submission search) {
    ListQuery<Doctor> doctors = ListQuery.of(Doctor.class);
    if (!call.caller().runsEverything()) {
      doctors.where("e.active or e.clinic.id in ?", call.caller().clinics());
    }
    search
        .find(ClinicApi.Q)
        .ifPresent(
            part ->
                doctors.where(
                    ListQuery.containsInAnyCase("e.name")
                        + " or fold_case(e.reference) = fold_case(cast(? as String))",
                    part,
                    part));
    return doctors;
  }
}
