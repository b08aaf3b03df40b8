package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The resource types, fields and forms of patients. */
public final class PatientApi {
  public static final Field<String> REFERENCE =
      Field.optional(
          "reference",
          Message.of("booking.patient.field.reference"),
          Values.text(100)
              .check(
                  text -> !text.equalsIgnoreCase(PatientRepository.ME),
                  Message.of("booking.patient.reference-is-me")),
          "The clinic's own number or name for the patient. Unique there, in any letter case. Only"
              + " staff set it.");
  static final Field<String> REFERENCE_SYSTEM =
      Field.optional(
              "referenceSystem",
              Message.of("booking.patient.field.referenceSystem"),
              Values.text(200)
                  .check(
                      text -> text.matches("[a-zA-Z][a-zA-Z0-9+.-]*:\\S+"),
                      Message.of("booking.patient.not-a-uri")),
              "The URI of the numbering that reference is from, if another system gave it. It is"
                  + " cleared when the reference changes.")
          .hidden();
  public static final Field<String> EMAIL =
      Field.optional(
          "email",
          Message.of("booking.patient.field.email"),
          Values.email(),
          "Where mail about visits goes. Several patients may share one.");
  public static final Field<String> PHONE =
      Field.optional(
          "phone",
          Message.of("booking.patient.field.phone"),
          Values.text("tel", 50),
          "A phone number, as it was typed.");
  public static final Field<LocalDate> BIRTH_DATE =
      Field.optional(
          "birthDate",
          Message.of("booking.patient.field.birthDate"),
          Times.date(),
          "The date of birth. A new one is not in the future.");

  static final Field<String> DUPLICATE =
      Field.required(
          "duplicate",
          Message.of("booking.patient.field.duplicate"),
          Values.text(100),
          "The id or reference of the record that goes.");

  static final Field<Boolean> DEPENDANT =
      Field.optional(
          "dependant",
          Message.of("booking.patient.field.dependant"),
          Values.flag(),
          "Lets a member of staff add a dependant of their own account. For other accounts every"
              + " new patient is one.");

  public static final Relation RELATION =
      new Relation(
          "patients",
          Message.of("booking.patient.link.patients"),
          "For staff, their clinics' patients. For an account, its own records and its"
              + " dependants.");

  private static final List<Field<?>> FIELDS =
      List.of(
          PersonName.NAME,
          PersonName.FIRST_NAME,
          PersonName.LAST_NAME,
          REFERENCE,
          EMAIL,
          PHONE,
          BIRTH_DATE,
          StaffNote.FIELD,
          ContactChoice.CONTACT_BY,
          ContactChoice.LANGUAGE);
  private static final Rule<Patient> IN_USE =
      (view, patient) ->
          Verdict.state(patient.inUse(), Messages.get("booking.patient.record-not-in-use"));
  private static final Rule<Patient> STAFF = Rule.staffOf(Patient::clinicId).and(IN_USE);

  static final Action<Root> CREATE =
      Action.<Root>create(
              Message.of("booking.patient.form.create"),
              "patient",
              Stream.<List<Field<?>>>of(
                      List.of(ClinicField.CLINIC), FIELDS, List.of(DEPENDANT, REFERENCE_SYSTEM))
                  .flatMap(List::stream)
                  .toList(),
              (view, root) ->
                  Verdict.right(
                      view.caller().isAccount() || view.caller().worksSomewhere(),
                      Messages.get("booking.patient.needs-account-or-client")))
          .fittedBy(
              (view, root, draft) -> {
                ClinicField.fit(view.caller(), draft);
                if (!view.caller().worksSomewhere()) {
                  draft.omit(REFERENCE).omit(REFERENCE_SYSTEM).omit(StaffNote.FIELD);
                }
                if (!view.caller().worksSomewhere() || !view.caller().isAccount()) {
                  draft.omit(DEPENDANT);
                }
              });
  static final Action<Patient> UPDATE =
      Action.update(Message.of("booking.patient.form.update"), FIELDS, IN_USE)
          .fittedBy(
              (view, patient, draft) -> {
                if (!view.caller().worksFor(patient.clinicId())) {
                  draft.omit(REFERENCE).omit(StaffNote.FIELD);
                }
              });
  static final Action<Patient> INVITE =
      Action.of(
              "invite",
              Message.of("booking.patient.form.invite"),
              "Makes a single-use link with which an account takes this record as its own or a"
                  + " dependant's. A new link ends the last.",
              Action.Style.ADD,
              List.of(),
              STAFF.and(
                  (view, patient) ->
                      Verdict.state(
                          patient.accountId() == null,
                          Messages.get("booking.patient.already-linked"))))
          .yielding("invitation");
  private static final Message NOT_LINKED = Message.of("booking.patient.not-linked");
  private static final Rule<Patient> LINKED =
      STAFF.and((view, patient) -> Verdict.state(patient.accountId() != null, NOT_LINKED.text()));

  static final Action<Patient> UNLINK =
      Action.change(
          "unlink",
          Message.of("booking.patient.form.unlink"),
          "Takes the record from its account, and ends its calendar URLs. Its visits stay. An"
              + " address that the account gave gets no more mail.",
          STAFF.and(
              (view, patient) ->
                  Verdict.unlessDone(patient.accountId() == null, NOT_LINKED.text())));

  static final Action<Patient> BLOCK =
      Action.change(
          "block",
          Message.of("booking.patient.form.block"),
          "Stops the record's account, and other accounts of the same mailbox, from booking, moving"
              + " a visit or waiting for one at this clinic. Its visits stay, and it can cancel"
              + " them.",
          LINKED.and(
              (view, patient) ->
                  Verdict.unlessDone(
                      patient.blocked(), Messages.get("booking.patient.account-blocked"))));

  static final Action<Patient> UNBLOCK =
      Action.change(
          "unblock",
          Message.of("booking.patient.form.unblock"),
          "Undoes block.",
          LINKED.and(
              (view, patient) ->
                  Verdict.unlessDone(
                      !patient.blocked(), Messages.get("booking.patient.account-not-blocked"))));

  static final Action<Patient> MERGE =
      Action.change(
              "merge",
              Message.of("booking.patient.form.merge"),
              "Moves a duplicate's bookings, waitlist entries and account here, and fills this"
                  + " record's blanks from it.",
              STAFF)
          .withFields(DUPLICATE);
  static final Action<Patient> ERASE =
      Action.change(
          "erase",
          Message.of("booking.patient.form.erase"),
          "Removes the person's details and the reasons for their visits for good. The visits keep"
              + " their times.",
          Rule.adminOf(Patient::clinicId)
              .and(
                  (view, patient) ->
                      Verdict.unlessDone(
                          patient.erased(), Messages.get("booking.patient.record-erased")))
              .and(IN_USE));

  public static final ResourceType<Patient> PATIENT =
      PrivacyApi.showOn(
              ResourceType.of(
                      "patient", Patient.class, Paths.PATIENT, "One clinic's record of a person.")
                  .titled(Patient::name)
                  .field(
                      Field.required(
                          "clinic",
                          Message.of("booking.patient.field.clinic"),
                          Values.id(),
                          "The id of the clinic whose record this is."),
                      Patient::clinicId)
                  .names(patient -> patient.details().names())
                  .field(REFERENCE, patient -> patient.details().reference())
                  .field(REFERENCE_SYSTEM, Patient::referenceSystem)
                  .field(EMAIL, patient -> patient.details().email())
                  .field(
                      Field.optional(
                          "emailStatus",
                          Message.of("booking.patient.field.emailStatus"),
                          Values.choice(EmailStatus.class),
                          "confirmed if the address may get mail; unconfirmed if a patient gave it"
                              + " and it has not been confirmed; refused if a server refused the"
                              + " last mail for good. No mail leaves while a linked account is not"
                              + " verified."),
                      Patient::emailStatus)
                  .field(PHONE, patient -> patient.details().phone())
                  .field(ContactChoice.CONTACT_BY, patient -> patient.contact().contactBy())
                  .field(
                      ContactChoice.LANGUAGE,
                      patient -> Language.of(patient.contact().language()).orElse(null))
                  .field(
                      Field.optional(
                          "textFailure",
                          Message.of("booking.patient.field.textFailure"),
                          Values.choice(TextFailure.class),
                          "Why the last text was given up. It is cleared when one is sent, or the"
                              + " phone changes."),
                      Patient::textFailure)
                  .field(BIRTH_DATE, patient -> patient.details().birthDate())
                  .fieldFor(
                      StaffNote.FIELD,
                      (view, patient) -> StaffNote.shown(view, patient.clinicId(), patient.note()))
                  .field(
                      Field.required(
                          "hasAccount",
                          Message.of("booking.patient.field.hasAccount"),
                          Values.flag(),
                          "Whether an account sees and books for this record."),
                      patient -> patient.accountId() != null)
                  .field(
                      Field.required(
                          "accountUnverified",
                          Message.of("booking.patient.field.accountUnverified"),
                          Values.flag(),
                          "Whether its account came here with an address that it has not verified"
                              + " since. No mail is sent then."),
                      Patient::accountUnverified)
                  .field(
                      Field.required(
                          "blocked",
                          Message.of("booking.patient.field.blocked"),
                          Values.flag(),
                          "Whether staff have stopped its account from booking at this clinic."),
                      Patient::blocked)
                  .field(
                      Field.required(
                          "erased",
                          Message.of("booking.patient.field.erased"),
                          Values.flag(),
                          "Whether the person's details have been removed."),
                      Patient::erased)
                  .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Patient::clinicId)
                  .link(
                      Relation.BOOKINGS,
                      (view, patient) ->
                          view.urls().local(Paths.BOOKINGS + "?patient={id}", patient.id()))
                  .link(
                      Relation.START_BOOKING,
                      IN_USE,
                      (view, patient) ->
                          view.urls()
                              .local(FixedPaths.START_BOOKING + "?patient={id}", patient.id()))
                  .link(
                      new Relation(
                          "possible-duplicates",
                          Message.of("booking.patient.link.possible-duplicates"),
                          "For staff: the other records that may be of the same person."),
                      (view, patient) ->
                          view.caller().worksFor(patient.clinicId())
                              ? view.urls().local(Paths.POSSIBLE_DUPLICATES, patient.id())
                              : null)
                  .link(
                      Relation.CALENDAR_SUBSCRIPTIONS,
                      (view, patient) -> view.urls().local(Paths.PATIENT_CALENDARS, patient.id()))
                  .linkToPlace(
                      Relation.UP, PlaceNames.CLINIC, (view, patient) -> patient.clinicId())
                  .link(
                      Relation.COLLECTION.titled(Message.of("booking.patient.link.patients")),
                      (view, patient) -> view.urls().local(Paths.PATIENTS)))
          .action(UPDATE)
          .action(INVITE)
          .action(UNLINK)
          .action(BLOCK)
          .action(UNBLOCK)
          .action(MERGE)
          .action(ERASE)
          .visibleTo((caller, patient) -> patient.isVisibleTo(caller));

  public static final CollectionType<Root, Patient> ALL =
      new CollectionType<>(
          ResourceType.of(
                  "patients",
                  Root.class,
                  Paths.PATIENTS,
                  "The patients that the caller may see, oldest record first.")
              .titled(Message.of("booking.patient.title.patients"))
              .query(
                  PatientSearchApi.Q,
                  PatientSearchApi.AT_CLINIC,
                  PatientSearchApi.PHONE,
                  PatientSearchApi.BIRTH_DATE,
                  PatientSearchApi.ORDER,
                  PatientSearchApi.REFERENCE,
                  PatientSearchApi.REFERENCE_SYSTEM,
                  CollectionType.IDS)
              .link(
                  new Relation(
                      "similar",
                      Message.of("booking.patient.link.similar"),
                      "For staff: the records that may be of a person who is about to be added."),
                  (view, root) ->
                      view.caller().worksSomewhere()
                          ? view.urls().local(Paths.SIMILAR_PATIENTS)
                              + "{?clinic,name,birthDate,phone,email}"
                          : null)
              .link(
                  CsvApi.EXPORT,
                  (view, root) -> view.urls().local(Paths.PATIENTS + CsvApi.EXPORT_PATH))
              .action(CREATE)
              .action(CsvApi.IMPORT)
              .visibleTo((caller, root) -> true),
          PATIENT);

  private PatientApi() {}
}
