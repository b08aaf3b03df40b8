package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.PatientData;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose visits a subscription shows. Its path is that of its list of subscriptions. */
public sealed interface CalendarOwner extends Located {
  UUID id();

  UUID clinicId();

  /** The name of this kind of owner: in a booking, in a subscription and as a resource type. */
  String attribute();

  String title(Clinic clinic);

  String summary(CalendarEntry entry);

  boolean isVisibleTo(Caller caller);

  boolean inUse();

  /** The role by which the caller sees these visits, unless they are its own. */
  @Nullable Role roleOf(Caller caller);

  /** A doctor, whose calendar is for the clinic's staff. */
  record OfDoctor(Doctor doctor) implements CalendarOwner {
    @Override
    public UUID id() {
      return doctor.id();
    }

    @Override
    public UUID clinicId() {
      return doctor.clinicId();
    }

    @Override
    public String attribute() {
      return "doctor";
    }

    @Override
    public String path() {
      return Urls.fill(Paths.DOCTOR_CALENDARS, id());
    }

    @Override
    public String title(Clinic clinic) {
      return Messages.get("booking.calendar.name", doctor.name(), clinic.name());
    }

    @Override
    public String summary(CalendarEntry entry) {
      return entry.forDoctor();
    }

    @Override
    public boolean isVisibleTo(Caller caller) {
      return caller.worksFor(clinicId());
    }

    @Override
    public boolean inUse() {
      return true;
    }

    @Override
    public Role roleOf(Caller caller) {
      return Role.STAFF;
    }
  }

  /** A patient, whose calendar is for those who see the record. */
  record OfPatient(Patient patient) implements CalendarOwner, PatientData {
    @Override
    public Stream<Concern> concerns() {
      return patient.concerns();
    }

    @Override
    public UUID id() {
      return patient.id();
    }

    @Override
    public UUID clinicId() {
      return patient.clinicId();
    }

    @Override
    public String attribute() {
      return "patient";
    }

    @Override
    public String path() {
      return Urls.fill(Paths.PATIENT_CALENDARS, id());
    }

    @Override
    public String title(Clinic clinic) {
      return Messages.get("booking.calendar.name", patient.name(), clinic.name());
    }

    @Override
    public String summary(CalendarEntry entry) {
      return entry.forPatient();
    }

    @Override
    public boolean isVisibleTo(Caller caller) {
      return patient.isVisibleTo(caller);
    }

    @Override
    public boolean inUse() {
      return patient.inUse();
    }

    @Override
    public @Nullable Role roleOf(Caller caller) {
      return caller.is(patient.accountId()) ? null : Role.STAFF;
    }
  }
}
