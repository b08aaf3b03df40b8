package dev.frontdesk.booking.patients;

import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.exports.Exports;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class PatientResource {
  private static final int PERMANENT_REDIRECT = 308;

  private final Call call;
  private final Resources resources;
  private final Exports exports;
  private final ScheduleFeed feed;
  private final Roster roster;
  private final Register register;
  private final PatientSearch search;
  private final RecordKeeping records;

  PatientResource(
      Call call,
      Resources resources,
      Exports exports,
      ScheduleFeed feed,
      Roster roster,
      Register register,
      PatientSearch search,
      RecordKeeping records) {
    this.call = call;
    this.resources = resources;
    this.exports = exports;
    this.feed = feed;
    this.roster = roster;
    this.register = register;
    this.search = search;
    this.records = records;
  }

  @GET
  @Path(Paths.PATIENTS)
  public Response list() {
    return feed.withFreshCopy(
        () -> exports.show(PatientColumns.TABLE, query -> search.select(call.caller(), query)));
  }

  @GET
  @Path(Paths.PATIENTS + CsvFiles.EXPORT_PATH)
  public Response export() {
    return feed.withFreshCopy(
        () -> exports.file(PatientColumns.TABLE, query -> search.select(call.caller(), query)));
  }

  @POST
  @Path(Paths.PATIENTS)
  public Response create() {
    return feed.withFreshCopy(
        () -> resources.create(Patients.ALL.frame(), Patients.CREATE, Patients.PATIENT, this::add));
  }

  @GET
  @Path(Paths.PATIENT)
  public Response show(@RestPath UUID id) {
    call.requireAccess(Patients.PATIENT);
    Patient patient = register.byId(call.caller(), id.toString()).orElseThrow(Call::notFound);
    if (patient.id().equals(id)) {
      return resources.show(Patients.PATIENT, id);
    }
    return Response.status(PERMANENT_REDIRECT)
        .header("Location", Patients.PATIENT.url(call.urls(), patient))
        .header("Cache-Control", "private")
        .build();
  }

  @PUT
  @Path(Paths.PATIENT)
  public Response update(@RestPath UUID id) {
    return resources.change(
        Patients.PATIENT,
        id,
        Patients.UPDATE,
        (patient, form) -> {
          Actor actor = Actor.of(call.caller(), patient.clinicId());
          PatientDetails details =
              PatientDetails.of(patient.details().names().updatedBy(form), form);
          register.update(
              patient,
              actor.staff() ? details : details.withReference(patient.details().reference()),
              actor);
        });
  }

  @POST
  @Path(Paths.PATIENT + "/merge")
  public Response merge(@RestPath UUID id) {
    return Transactions.call(
        () ->
            resources.change(
                Patients.PATIENT,
                id,
                Patients.MERGE,
                (patient, form) -> records.merge(patient, form, call.caller())));
  }

  @POST
  @Path(Paths.PATIENT + "/erase")
  public Response erase(@RestPath UUID id) {
    return Transactions.call(
        () ->
            resources.change(
                Patients.PATIENT,
                id,
                Patients.ERASE,
                (patient, form) -> records.erase(patient, call.caller())));
  }

  /** Staff add a record of their clinic. Anyone else adds a dependant of their account. */
  private Patient add(Submission form) {
    Caller caller = call.caller();
    boolean forClinic =
        !caller.isAccount()
            || (caller.worksSomewhere() && !form.find(Patients.DEPENDANT).orElse(false));
    Clinic clinic = clinic(form, caller, forClinic ? caller::worksFor : caller::reaches);
    Actor actor = Actor.of(caller, clinic.id());
    PatientDetails details = PatientDetails.of(PersonName.from(form), form);
    if (forClinic) {
      return register.add(clinic, details, actor);
    }
    Patient dependant = register.add(clinic, details.withReference(null), actor);
    dependant.link(caller.accountId(), false);
    return dependant;
  }

  private Clinic clinic(Submission form, Caller caller, Predicate<UUID> allowed) {
    List<Clinic> all = roster.clinics(2);
    if (!form.has(ClinicField.CLINIC)
        && ClinicField.only(caller).isEmpty()
        && all.size() == 1
        && allowed.test(all.get(0).id())) {
      return all.get(0);
    }

    return roster.clinic(
        ClinicField.read(caller, form, allowed.and(id -> roster.findClinic(id).isPresent())));
  }
}
