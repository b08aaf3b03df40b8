package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;

/**
 * The two lists of records that may be of one person: for a stored record, and for one that is
 * about to be added.
 */
public final class DuplicateApi {
  public static final CollectionType<Patient, Patient> OF_PATIENT =
      new CollectionType<>(
          ResourceType.of(
                  "possible-duplicates",
                  Patient.class,
                  Paths.POSSIBLE_DUPLICATES,
                  "The clinic's other records that may be of the same person, oldest first.")
              .titled(
                  patient ->
                      Messages.get("booking.patient.title.possible-duplicates", patient.name()))
              .linkToPlace(Relation.UP, PlaceNames.PATIENT, (view, patient) -> patient.id())
              .visibleTo((caller, patient) -> caller.worksFor(patient.clinicId())),
          PatientApi.PATIENT);

  static final Field<String> NAME =
      Field.optional(
          "name",
          Message.of("booking.patient.field.name"),
          Values.text(200),
          "The person's whole name.");

  public static final CollectionType<Root, Patient> SIMILAR =
      new CollectionType<>(
          ResourceType.of(
                  "similar-patients",
                  Root.class,
                  Paths.SIMILAR_PATIENTS,
                  "The records that may be of the person whom the search describes, oldest first."
                      + " Ask before you add a patient.")
              .titled(Message.of("booking.patient.title.similar"))
              .query(
                  PatientSearchApi.AT_CLINIC,
                  NAME,
                  PatientApi.BIRTH_DATE,
                  PatientApi.PHONE,
                  PatientApi.EMAIL)
              .link(Relation.UP, (view, root) -> view.urls().local(Paths.PATIENTS))
              .visibleTo((caller, root) -> caller.worksSomewhere()),
          PatientApi.PATIENT);

  private DuplicateApi() {}
}
