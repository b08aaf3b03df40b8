package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.ClinicField;
import jakarta.inject.Singleton;

/** Reads the role and clinic of a form, within the caller's rights. */
@Singleton
public final class RoleReader {
  private final CurrentCall call;
  private final ClinicLookup clinics;

  RoleReader(CurrentCall call, ClinicLookup clinics) {
    this.call = call;
    this.clinics = clinics;
  }

  /** The role that the form names, which is staff if it names none. */
  public Membership read(Submission form) {
    RoleName role = form.find(AccountFields.ROLE).orElse(RoleName.STAFF);
    if (role != RoleName.OPERATOR) {
      return new Membership(clinics.administered(call.caller(), form), role);
    }
    if (!call.caller().runsEverything()) {
      throw form.refuse(
          AccountFields.ROLE, Messages.get("identity.role-reader.operator-role-not-allowed"));
    }
    if (form.has(ClinicField.CLINIC)) {
      throw form.refuse(
          ClinicField.CLINIC, Messages.get("identity.role-reader.operator-has-no-clinic"));
    }
    return Membership.OPERATOR;
  }
}
