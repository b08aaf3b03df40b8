package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DuplicateResource {
  private final CurrentCall call;
  private final CollectionPages collections;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final PatientRepository patients;
  private final PatientSearch search;

  DuplicateResource(
      CurrentCall call,
      CollectionPages collections,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      PatientRepository patients,
      PatientSearch search) {
    this.call = call;
    this.collections = collections;
    this.feed = feed;
    this.schedule = schedule;
    this.patients = patients;
    this.search = search;
  }

  @GET
  @Path(Paths.POSSIBLE_DUPLICATES)
  public Response ofPatient(@RestPath UUID id) {
    call.requireAccess(DuplicateApi.OF_PATIENT.frame());
    Patient patient =
        patients.byId(call.caller(), id.toString()).orElseThrow(CurrentCall::notFound);
    return collections.show(
        DuplicateApi.OF_PATIENT,
        patient,
        query ->
            search
                .similarTo(
                    call.caller(),
                    Optional.of(patient.clinic()),
                    patient.inUse() ? patient.details() : PatientDetails.named(""))
                .where("e.id <> ?", patient.id()));
  }

  @GET
  @Path(Paths.SIMILAR_PATIENTS)
  public Response similar() {
    return feed.withFreshCopy(
        () -> collections.show(DuplicateApi.SIMILAR, Root.ROOT, this::described));
  }

  private ListQuery<Patient> described(Submission query) {
    return search.similarTo(
        call.caller(),
        schedule.clinicIn(query, PatientSearchApi.AT_CLINIC),
        new PatientDetails(
            PersonName.whole(query.find(DuplicateApi.NAME).orElse("")),
            null,
            query.orNull(PatientApi.EMAIL),
            query.orNull(PatientApi.PHONE),
            query.orNull(PatientApi.BIRTH_DATE)));
  }
}
