package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;

/** Gives each pass over a file a {@link PatientIndex} of its own. */
@Singleton
public final class PatientIndexFactory {
  private final PatientMatchRepository stored;
  private final PatientRepository patients;
  private final PatientRegister register;
  private final IdGenerator ids;

  PatientIndexFactory(
      PatientMatchRepository stored,
      PatientRepository patients,
      PatientRegister register,
      IdGenerator ids) {
    this.stored = stored;
    this.patients = patients;
    this.register = register;
    this.ids = ids;
  }

  public PatientIndex newIndex() {
    return new PatientIndex(stored, patients, register, ids);
  }
}
