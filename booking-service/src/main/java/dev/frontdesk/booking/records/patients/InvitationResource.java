package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.rights.RightsWatcher;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Makes, shows and accepts invitations. */
@Path("/")
public class InvitationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final InvitationService invitations;
  private final RightsWatcher watcher;

  InvitationResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      InvitationService invitations,
      RightsWatcher watcher) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.invitations = invitations;
    this.watcher = watcher;
  }

  @POST
  @Path(Paths.PATIENT + "/invite")
  @NeedsCurrentRights
  @Transactional
  public Response invite(@RestPath UUID id) {
    Patient patient = resources.lock(PatientApi.PATIENT, id);
    Viewpoint view = call.view();
    call.require(PatientApi.INVITE.verdict(view, patient));
    if (keys.earlier().isEmpty()) {
      invitations.invite(patient, view.caller());
      keys.remember(new IdempotencyKeys.Made(id, Json.object()));
    }
    return replies.created(
        InvitationApi.INVITATION.present(
            view, invitations.of(patient).orElseThrow(CurrentCall::notFound)));
  }

  @GET
  @Path(InvitationApi.PATH)
  public Response show(@RestPath String token) {
    return replies.shown(InvitationApi.INVITATION.present(call.view(), find(token)));
  }

  @POST
  @Path(InvitationApi.PATH + "/accept")
  public Response accept(@RestPath String token) {
    Caller caller = call.signedIn();
    // Accepting links the record for good, so the inviter's rights are checked now and not in the
    // background.
    watcher.checkNow(Transactions.call(() -> requireNonNull(find(token).patient().invitation())));
    return Transactions.call(
        () -> {
          InvitationApi.Invitation invitation =
              call.requireVisible(InvitationApi.INVITATION, invitations.lock(token, caller));
          Submission form =
              call.admit(InvitationApi.INVITATION, invitation, InvitationApi.ACCEPT).orElseThrow();
          invitations.accept(invitation.patient(), caller, form.get(InvitationApi.DEPENDANT));
          return resources.changed(PatientApi.PATIENT, invitation.patient());
        });
  }

  private InvitationApi.Invitation find(String token) {
    call.requireAccess(InvitationApi.INVITATION);
    return call.requireVisible(InvitationApi.INVITATION, invitations.find(token));
  }
}
