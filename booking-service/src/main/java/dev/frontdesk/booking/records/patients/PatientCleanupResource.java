package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The two forms of a patient that cannot be undone: merge and erase. */
@Path("/")
public class PatientCleanupResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final PatientMerger merger;
  private final PatientEraser eraser;
  private final Event<ErasureAsked> asked;

  PatientCleanupResource(
      CurrentCall call,
      StoredResources resources,
      PatientMerger merger,
      PatientEraser eraser,
      Event<ErasureAsked> asked) {
    this.call = call;
    this.resources = resources;
    this.merger = merger;
    this.eraser = eraser;
    this.asked = asked;
  }

  @POST
  @Path(Paths.PATIENT + "/merge")
  @NeedsCurrentRights
  public Response merge(@RestPath UUID id) {
    return Transactions.call(
        () ->
            resources.change(
                PatientApi.PATIENT,
                id,
                PatientApi.MERGE,
                (patient, form) -> merger.merge(patient, form, call.caller())));
  }

  @POST
  @Path(Paths.PATIENT + "/erase")
  @NeedsCurrentRights
  public Response erase(@RestPath UUID id) {
    asked.fire(new ErasureAsked());
    return Transactions.call(
        () ->
            resources.change(
                PatientApi.PATIENT,
                id,
                PatientApi.ERASE,
                (patient, form) -> eraser.erase(patient, call.caller())));
  }
}
