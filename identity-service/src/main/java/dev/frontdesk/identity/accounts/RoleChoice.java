package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.clinics.Clinics;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.ClinicField;
import jakarta.inject.Singleton;

/** Reads the role and clinic of a form, within the caller's rights. */
@Singleton
final class RoleChoice {
  private final Call call;
  private final Clinics clinics;

  RoleChoice(Call call, Clinics clinics) {
    this.call = call;
    this.clinics = clinics;
  }

  /** The role that the form names, which is staff if it names none. */
  Membership read(Submission form) {
    Rank role = form.find(AccountFields.ROLE).orElse(Rank.STAFF);
    if (role != Rank.OPERATOR) {
      return new Membership(clinics.administered(call.caller(), form), role);
    }
    if (!call.caller().runsEverything()) {
      throw form.refuse(
          AccountFields.ROLE, "Give staff or admin. Only an operator may name the role operator.");
    }
    if (form.has(ClinicField.CLINIC)) {
      throw form.refuse(
          ClinicField.CLINIC, "Leave this out: an operator belongs to no one clinic.");
    }
    return Membership.OPERATOR;
  }
}
