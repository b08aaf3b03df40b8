package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class AccountLinkResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final AccountLinks links;

  AccountLinkResource(CurrentCall call, StoredResources resources, AccountLinks links) {
    this.call = call;
    this.resources = resources;
    this.links = links;
  }

  @POST
  @Path(Paths.PATIENT + "/unlink")
  public Response unlink(@RestPath UUID id) {
    return change(id, PatientApi.UNLINK, links::unlink);
  }

  @POST
  @Path(Paths.PATIENT + "/block")
  public Response block(@RestPath UUID id) {
    return change(id, PatientApi.BLOCK, (patient, actor) -> links.setBlocked(patient, true, actor));
  }

  @POST
  @Path(Paths.PATIENT + "/unblock")
  public Response unblock(@RestPath UUID id) {
    return change(
        id, PatientApi.UNBLOCK, (patient, actor) -> links.setBlocked(patient, false, actor));
  }

  private Response change(UUID id, Action<Patient> action, BiConsumer<Patient, Actor> effect) {
    return Transactions.call(
        () ->
            resources.change(
                PatientApi.PATIENT,
                id,
                action,
                (patient, form) ->
                    effect.accept(patient, Actor.of(call.caller(), patient.clinicId()))));
  }
}
