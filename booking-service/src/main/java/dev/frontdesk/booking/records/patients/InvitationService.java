package dev.frontdesk.booking.records.patients;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.events.EventLog;
import dev.frontdesk.booking.records.events.EventType;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Opens and finds invitations. A token is the patient's id and a keyed digest of a nonce in the
 * record, so the database alone does not reveal it. Needs a transaction.
 */
@Singleton
final class InvitationService {
  private static final Duration VALID_FOR = Duration.ofDays(14);

  private final PatientRepository patients;
  private final EventLog events;
  private final AccountLinks links;
  private final MakerRightRepository makers;
  private final IdGenerator ids;
  private final Clock clock;
  private final Seal seal;

  InvitationService(
      PatientRepository patients,
      EventLog events,
      AccountLinks links,
      MakerRightRepository makers,
      IdGenerator ids,
      Clock clock,
      KitConfig config) {
    this.patients = patients;
    this.events = events;
    this.links = links;
    this.makers = makers;
    this.ids = ids;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "invitation");
  }

  /** Opens an invitation for a locked record, which ends any earlier one. */
  void invite(Patient patient, Caller staff) {
    UUID nonce = ids.next();
    Instant until = clock.instant().plus(VALID_FOR);
    patient.invite(nonce, until);
    makers.recordSecret(nonce, staff, patient.clinicId(), Role.STAFF, until);
    events.record(
        EventType.PATIENT_INVITED,
        patient.clinic(),
        patient.id(),
        Actor.of(staff, patient.clinicId()));
  }

  /** The record's invitation, if it has one that has not expired. */
  Optional<InvitationApi.Invitation> of(Patient patient) {
    return Optional.ofNullable(patient.invitedUntil())
        .filter(clock.instant()::isBefore)
        .map(
            until ->
                new InvitationApi.Invitation(
                    patient,
                    patient.id() + "." + seal.digest(patient.id() + " " + patient.invitation()),
                    until));
  }

  InvitationApi.Invitation find(String token) {
    return find(token, LockModeType.NONE);
  }

  /** As {@link #find}, with the calling account and then the record locked. */
  InvitationApi.Invitation lock(String token, Caller caller) {
    if (caller.isAccount()) {
      patients.lockAccount(caller.accountId());
    }
    return find(token, LockModeType.PESSIMISTIC_WRITE);
  }

  /** An account that has its own record at the clinic takes any other as a dependant's. */
  void accept(Patient patient, Caller account, boolean asDependant) {
    links.link(
        patient,
        account,
        !asDependant && patients.ownRecord(account.accountId(), patient.clinicId()).isEmpty());
    events.record(
        EventType.PATIENT_LINKED,
        patient.clinic(),
        patient.id(),
        Actor.of(account, patient.clinicId()));
  }

  private InvitationApi.Invitation find(String token, LockModeType lock) {
    return Values.asId(token.split("\\.", 2)[0])
        .flatMap(id -> patients.findByIdOptional(id, lock))
        .flatMap(this::of)
        .filter(open -> MessageDigest.isEqual(open.token().getBytes(UTF_8), token.getBytes(UTF_8)))
        .orElseThrow(
            () -> Problems.NOT_FOUND.because(Messages.get("booking.invitation.not-found")));
  }
}
