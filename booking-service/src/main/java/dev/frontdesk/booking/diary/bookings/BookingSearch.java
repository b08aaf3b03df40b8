package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.records.patients.VisibilityFilter;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicDates;
import dev.frontdesk.booking.schedule.copy.ClinicRepository;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.ListQuery;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The bookings that fit a search. A value that names nothing the caller can see is refused. */
@Singleton
public final class BookingSearch {
  static final Field<UUID> CLINIC =
      Field.optional(
          "clinic",
          Message.of("booking.booking-search.field.clinic"),
          Values.id(),
          "Only this clinic's bookings.");
  static final Field<String> DOCTOR =
      Field.optional(
          "doctor",
          Message.of("booking.booking-search.field.doctor"),
          Values.text(100),
          "A doctor's id or reference.");
  static final Field<String> PATIENT =
      Field.optional(
          "patient",
          Message.of("booking.booking-search.field.patient"),
          Values.text(100),
          "A patient's id or reference.");
  static final Field<List<BookingStatus>> STATUS =
      Field.optional(
          "status",
          Message.of("booking.booking-search.field.status"),
          Values.listOf(Values.choice(BookingStatus.class)),
          "One or more statuses, with commas between them.");
  static final Field<DateOrTime> FROM =
      Field.optional(
          "from",
          Message.of("booking.booking-search.field.from"),
          Times.moment(),
          "Visits that start at or after this time, or on or after this date of their clinic.");
  static final Field<DateOrTime> TO =
      Field.optional(
          "to",
          Message.of("booking.booking-search.field.to"),
          Times.moment(),
          "Visits that start before this time, or on or before this date of their clinic.");
  static final Field<Boolean> NEEDS_ATTENTION =
      Field.optional(
          "needsAttention",
          Message.of("booking.booking-search.field.needsAttention"),
          Values.flag(),
          "Only visits that a schedule change has, or has not, stranded.");

  private final ScheduleLookup schedule;
  private final VisibilityFilter visibility;
  private final PatientRepository patients;
  private final ClinicRepository clinicRows;

  BookingSearch(
      ScheduleLookup schedule,
      VisibilityFilter visibility,
      PatientRepository patients,
      ClinicRepository clinicRows) {
    this.schedule = schedule;
    this.visibility = visibility;
    this.patients = patients;
    this.clinicRows = clinicRows;
  }

  public ListQuery<Booking> select(Viewpoint view, Submission search) {
    Caller caller = view.caller();
    ListQuery<Booking> bookings =
        visibility.of(caller, Booking.class, "e.patient").orderedBy("startsAt", Booking::start);
    Optional<Clinic> clinic = schedule.clinicIn(search, CLINIC);
    clinic.ifPresent(one -> bookings.where("e.clinic.id = ?", one.id()));
    Supplier<List<Clinic>> clinics = () -> clinic.map(List::of).orElseGet(() -> clinicsOf(caller));
    search
        .find(DOCTOR)
        .ifPresent(
            text ->
                bookings.where(
                    "e.doctor.id in ?",
                    found(
                        search,
                        DOCTOR,
                        Values.asId(text).flatMap(schedule::findDoctor).map(Doctor::id),
                        () ->
                            clinics.get().stream()
                                .flatMap(each -> schedule.findDoctor(each.id(), text).stream())
                                .map(Doctor::id))));
    search
        .find(PATIENT)
        .ifPresent(
            text -> {
              List<Patient> named =
                  found(
                      search,
                      PATIENT,
                      patients.byId(caller, text),
                      () ->
                          clinics.get().stream()
                              .flatMap(each -> patients.named(caller, each.id(), text).stream()));
              // Even an empty page or a count tells of these patients.
              named.forEach(patient -> view.disclosures().note("bookings", patient));
              bookings.where("e.patient.id in ?", named.stream().map(Patient::id).toList());
            });
    search.find(CollectionType.IDS).ifPresent(some -> bookings.where("e.id in ?", some));
    search.find(STATUS).ifPresent(statuses -> withStatus(bookings, statuses, view.now()));
    search.find(NEEDS_ATTENTION).ifPresent(flag -> bookings.where("e.needsAttention = ?", flag));
    if (search.has(FROM) || search.has(TO)) {
      ClinicDates dates = new ClinicDates(bookings, clinics.get());
      dates.bound("e.startsAt >=", zone -> search.find(FROM, from -> from.asStart(zone)));
      dates.bound("e.startsAt <", zone -> search.find(TO, to -> to.asEnd(zone)));
    }
    return bookings;
  }

  private static <T> List<T> found(
      Submission search, Field<String> field, Optional<T> byId, Supplier<Stream<T>> byReference) {
    List<T> all = byId.map(List::of).orElseGet(() -> byReference.get().toList());
    if (all.isEmpty()) {
      throw search.refuse(
          field, Messages.get("booking.booking-search.unknown-id-or-reference", field.name()));
    }
    return all;
  }

  private static void withStatus(
      ListQuery<Booking> bookings, List<BookingStatus> statuses, Instant now) {
    String lapsed = "(e.status = HELD and e.expiresAt <= ?)";
    bookings.where(
        statuses.contains(BookingStatus.EXPIRED)
            ? "e.status in ? or " + lapsed
            : "e.status in ? and not " + lapsed,
        statuses,
        now);
  }

  /** The clinics at which the caller can have bookings to see. */
  private List<Clinic> clinicsOf(Caller caller) {
    if (caller.runsEverything()) {
      return schedule.clinics(Integer.MAX_VALUE);
    }
    if (!caller.isAccount()) {
      return caller.clinics().stream().flatMap(id -> schedule.findClinic(id).stream()).toList();
    }
    return clinicRows.ofAccount(caller.accountId(), caller.clinics());
  }
}
