package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.exports.CsvResponder;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.StoredResources;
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

  private final CurrentCall call;
  private final StoredResources resources;
  private final CsvResponder exports;
  private final ScheduleFeed feed;

  private final PatientRepository patients;
  private final PatientSearch search;
  private final PatientFormHandler forms;
  private final PatientChangeRightsCheck rights;

  PatientResource(
      CurrentCall call,
      StoredResources resources,
      CsvResponder exports,
      ScheduleFeed feed,
      PatientRepository patients,
      PatientSearch search,
      PatientFormHandler forms,
      PatientChangeRightsCheck rights) {
    this.call = call;
    this.resources = resources;
    this.exports = exports;
    this.feed = feed;

    this.patients = patients;
    this.search = search;
    this.forms = forms;
    this.rights = rights;
  }

  @GET
  @Path(Paths.PATIENTS)
  public Response list() {
    return feed.withFreshCopy(
        () -> exports.show(PatientCsvColumns.TABLE, query -> search.select(call.caller(), query)));
  }

  @GET
  @Path(Paths.PATIENTS + CsvApi.EXPORT_PATH)
  public Response export() {
    return feed.withFreshCopy(
        () -> exports.file(PatientCsvColumns.TABLE, query -> search.select(call.caller(), query)));
  }

  @POST
  @Path(Paths.PATIENTS)
  public Response create() {
    rights.checkNewRecord();
    return feed.withFreshCopy(
        () ->
            resources.create(
                PatientApi.ALL.frame(),
                PatientApi.CREATE,
                PatientApi.PATIENT,
                form -> forms.add(call.view(), form)));
  }

  @GET
  @Path(Paths.PATIENT)
  public Response show(@RestPath UUID id) {
    call.requireAccess(PatientApi.PATIENT);
    Patient patient =
        patients.byId(call.caller(), id.toString()).orElseThrow(CurrentCall::notFound);
    if (patient.id().equals(id)) {
      return resources.show(PatientApi.PATIENT, id);
    }
    return Response.status(PERMANENT_REDIRECT)
        .header("Location", PatientApi.PATIENT.url(call.urls(), patient))
        .header("Cache-Control", "private")
        .build();
  }

  @PUT
  @Path(Paths.PATIENT)
  public Response update(@RestPath UUID id) {
    rights.checkUpdate(id);
    return resources.change(
        PatientApi.PATIENT,
        id,
        PatientApi.UPDATE,
        (patient, form) -> forms.update(call.view(), patient, form));
  }
}
