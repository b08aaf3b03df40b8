package dev.frontdesk.booking.patients;

import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.exports.Exports;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class PatientResource {
  private static final int PERMANENT_REDIRECT = 308;

  private final Call call;
  private final Resources resources;
  private final Exports exports;
  private final ScheduleFeed feed;

  private final Register register;
  private final PatientSearch search;
  private final RecordKeeping records;
  private final PatientForms forms;
  private final LastingChanges lasting;

  PatientResource(
      Call call,
      Resources resources,
      Exports exports,
      ScheduleFeed feed,
      Register register,
      PatientSearch search,
      RecordKeeping records,
      PatientForms forms,
      LastingChanges lasting) {
    this.call = call;
    this.resources = resources;
    this.exports = exports;
    this.feed = feed;

    this.register = register;
    this.search = search;
    this.records = records;
    this.forms = forms;
    this.lasting = lasting;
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
    lasting.checkNewRecord();
    return feed.withFreshCopy(
        () ->
            resources.create(
                Patients.ALL.frame(),
                Patients.CREATE,
                Patients.PATIENT,
                form -> forms.add(call.view(), form)));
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
    lasting.checkUpdate(id);
    return resources.change(
        Patients.PATIENT,
        id,
        Patients.UPDATE,
        (patient, form) -> forms.update(call.view(), patient, form));
  }

  @POST
  @Path(Paths.PATIENT + "/merge")
  @CurrentRights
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
  @CurrentRights
  public Response erase(@RestPath UUID id) {
    return Transactions.call(
        () ->
            resources.change(
                Patients.PATIENT,
                id,
                Patients.ERASE,
                (patient, form) -> records.erase(patient, call.caller())));
  }
}
