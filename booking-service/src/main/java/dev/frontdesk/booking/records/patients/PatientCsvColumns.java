package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.exports.CsvTable;
import dev.frontdesk.hypermedia.fields.Values;

/** The patients as a file, which an import reads back unchanged. */
final class PatientCsvColumns {
  static final CsvTable<Patient> TABLE =
      CsvTable.of(PatientApi.ALL)
          .column("reference", patient -> patient.details().reference())
          .column("name", Patient::name)
          .column("firstName", patient -> patient.details().names().firstName())
          .column("lastName", patient -> patient.details().names().lastName())
          .column("birthDate", patient -> patient.details().birthDate())
          .column("email", patient -> patient.details().email())
          .column("phone", patient -> patient.details().phone())
          .column("id", Patient::id)
          .column("clinic", Patient::clinicId)
          .column("contactBy", patient -> Values.word(patient.contact().contactBy()))
          .column("language", patient -> patient.contact().language());

  private PatientCsvColumns() {}
}
