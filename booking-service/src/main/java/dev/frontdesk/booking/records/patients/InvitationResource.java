package dev.frontdesk.booking.records.patients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightsWatcher;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.IdempotencyKeys;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/**
 * An invitation's token is the patient's id and a keyed digest of the record's nonce, so the
 * database alone does not reveal it.
 */
@Path("/")
public class InvitationResource {
  private static final Duration VALID_FOR = Duration.ofDays(14);

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final IdempotencyKeys keys;
  private final PatientRepository patients;
  private final EventLog events;
  private final AccountLinks links;
  private final MakerRightRepository makers;
  private final RightsWatcher watcher;
  private final IdGenerator ids;
  private final Seal seal;

  InvitationResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      IdempotencyKeys keys,
      PatientRepository patients,
      EventLog events,
      AccountLinks links,
      MakerRightRepository makers,
      RightsWatcher watcher,
      IdGenerator ids,
      KitConfig config) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.keys = keys;
    this.patients = patients;
    this.events = events;
    this.links = links;
    this.makers = makers;
    this.watcher = watcher;
    this.ids = ids;
    this.seal = new Seal(config.secret(), "invitation");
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
      UUID nonce = ids.next();
      Instant until = view.now().plus(VALID_FOR);
      patient.invite(nonce, until);
      makers.recordSecret(nonce, view.caller(), patient.clinicId(), Role.STAFF, until);
      events.record(
          EventType.PATIENT_INVITED,
          patient.clinic(),
          id,
          Actor.of(view.caller(), patient.clinicId()));
      keys.remember(new IdempotencyKeys.Made(id, Json.object()));
    }
    return replies.created(
        InvitationApi.INVITATION.present(view, open(patient).orElseThrow(CurrentCall::notFound)));
  }

  @GET
  @Path(InvitationApi.PATH)
  public Response show(@RestPath String token) {
    return replies.shown(
        InvitationApi.INVITATION.present(call.view(), find(token, LockModeType.NONE)));
  }

  @POST
  @Path(InvitationApi.PATH + "/accept")
  public Response accept(@RestPath String token) {
    Caller caller = call.signedIn();
    // The link that this makes is for good, so the watcher's next round would be too late.
    watcher.checkNow(
        Transactions.call(
            () -> requireNonNull(find(token, LockModeType.NONE).patient().invitation())));
    return Transactions.call(() -> link(token, caller));
  }

  private Response link(String token, Caller caller) {
    if (caller.isAccount()) {
      patients.lockAccount(caller.accountId());
    }
    InvitationApi.Invitation invitation = find(token, LockModeType.PESSIMISTIC_WRITE);
    Submission form =
        call.admit(InvitationApi.INVITATION, invitation, InvitationApi.ACCEPT).orElseThrow();
    Patient patient = invitation.patient();
    links.link(
        patient,
        caller,
        !form.get(InvitationApi.DEPENDANT)
            && patients.ownRecord(caller.accountId(), patient.clinicId()).isEmpty());
    events.record(
        EventType.PATIENT_LINKED,
        patient.clinic(),
        patient.id(),
        Actor.of(caller, patient.clinicId()));
    return resources.changed(PatientApi.PATIENT, patient);
  }

  private InvitationApi.Invitation find(String token, LockModeType lock) {
    call.requireAccess(InvitationApi.INVITATION);
    InvitationApi.Invitation invitation =
        Values.asId(token.split("\\.", 2)[0])
            .flatMap(id -> patients.findByIdOptional(id, lock))
            .flatMap(this::open)
            .filter(
                open -> MessageDigest.isEqual(open.token().getBytes(UTF_8), token.getBytes(UTF_8)))
            .orElseThrow(
                () ->
                    Problems.NOT_FOUND.because(
                        "This invitation has been used, replaced or has expired. Ask the clinic for"
                            + " a new one."));
    return call.requireVisible(InvitationApi.INVITATION, invitation);
  }

  private Optional<InvitationApi.Invitation> open(Patient patient) {
    return Optional.ofNullable(patient.invitedUntil())
        .filter(call.view().now()::isBefore)
        .map(
            until ->
                new InvitationApi.Invitation(
                    patient,
                    patient.id() + "." + seal.digest(patient.id() + " " + patient.invitation()),
                    until));
  }
}
