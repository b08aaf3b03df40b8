package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;

/** A record's links to its access log and to its file of all data, and who may follow them. */
public final class PrivacyApi {
  /** Staff who are not admins are among those whom the log is about. */
  public static final Rule<Patient> ADMIN_OR_OWN =
      (view, patient) ->
          Verdict.right(
              mayAudit(view.caller(), patient),
              Messages.get("booking.privacy.admin-or-patient-only"));

  public static final Relation ACCESS_LOG =
      new Relation(
          "access-log",
          Message.of("booking.privacy.link.access-log"),
          "Who has read or changed patients' data, newest first. For admins, and on a record also"
              + " for its account.");

  private static final Relation DATA_EXPORT =
      new Relation(
          "data-export",
          Message.of("booking.privacy.link.data-export"),
          "All that the clinic holds on the person, as one file. For the record's account, and with"
              + " the staff's notes for admins.",
          Form.JSON);

  private PrivacyApi() {}

  public static boolean mayAudit(Caller caller, Patient patient) {
    return caller.administers(patient.clinicId())
        || (caller.is(patient.accountId()) && caller.reaches(patient.clinicId()));
  }

  static ResourceBuilder<Patient> showOn(ResourceBuilder<Patient> type) {
    return type.link(
            ACCESS_LOG,
            ADMIN_OR_OWN,
            (view, patient) -> view.urls().local(Paths.PATIENT_ACCESS_LOG, patient.id()))
        .link(
            DATA_EXPORT,
            ADMIN_OR_OWN,
            (view, patient) -> view.urls().local(Paths.DATA_EXPORT, patient.id()));
  }
}
