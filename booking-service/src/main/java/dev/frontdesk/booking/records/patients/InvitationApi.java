package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The resource type of an invitation. Its URL is the secret: anyone who is signed in and has the
 * URL may see it.
 */
public final class InvitationApi {
  static final String PATH = Paths.INVITATIONS + "{token}";

  static final Field<Boolean> DEPENDANT =
      Field.optional(
              "dependant",
              Message.of("booking.invitation.field.dependant"),
              Values.flag(),
              "True takes the record as a dependant's. It is also one if the account has its own"
                  + " record at the clinic already.")
          .byDefault(false);

  static final Action<Invitation> ACCEPT =
      Action.<Invitation>of(
              "accept",
              Message.of("booking.invitation.form.accept"),
              "Links the record to the calling account, and uses the invitation up.",
              Action.Style.CHANGE,
              List.of(DEPENDANT),
              (view, invitation) ->
                  Verdict.right(
                      view.caller().isAccount() && view.caller().onlyClinic() == null,
                      Messages.get("booking.invitation.in-person-only")))
          .yielding("patient");

  public static final ResourceType<Invitation> INVITATION =
      ResourceType.of(
              "invitation",
              Invitation.class,
              PATH,
              "A single-use link that joins an existing patient record to an account. Staff pass"
                  + " its URL to the person.")
          .titled(
              invitation ->
                  Messages.get("booking.invitation.title", invitation.patient().clinic().name()))
          .field(
              Field.required(
                  "patientName",
                  Message.of("booking.invitation.field.patientName"),
                  Values.text(200),
                  "Whose record it is."),
              invitation -> invitation.patient().name())
          .field(
              Field.required(
                  "expiresAt",
                  Message.of("booking.invitation.field.expiresAt"),
                  Times.instant(),
                  "When the link stops working."),
              invitation -> invitation.until().atZone(invitation.patient().clinic().zone()))
          .linkToPlace(
              Relation.CLINIC,
              PlaceNames.CLINIC,
              (view, invitation) -> invitation.patient().clinicId())
          .action(ACCEPT)
          .visibleTo(
              (caller, invitation) ->
                  caller.reaches(invitation.patient().clinicId())
                      && (caller.isAccount() || caller.worksFor(invitation.patient().clinicId())));

  /** An open invitation. */
  public record Invitation(Patient patient, String token, Instant until)
      implements Located, PatientData {
    @Override
    public Stream<Concern> concerns() {
      return patient.concerns();
    }

    @Override
    public String path() {
      return Paths.INVITATIONS + token;
    }
  }

  private InvitationApi() {}
}
