package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.patients.Names;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.imports.rows.RowValidator;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Finds the doctors that one piece of a booking file names, by reference, by id or by name. */
final class DoctorFinder {
  private static final Field<String> TEXT =
      Field.optional(BookingLayout.DOCTOR, Message.NONE, Values.text(200), "");

  private final ScheduleLookup schedule;
  private final UUID clinic;
  private final Map<List<String>, Fit> found = new HashMap<>();

  /**
   * The doctors whom some texts may mean.
   *
   * @param exact whether a text names them in full
   * @param disputed whether another text names someone else in full
   */
  private record Fit(List<Doctor> doctors, boolean exact, boolean disputed) {}

  DoctorFinder(ScheduleLookup schedule, UUID clinic) {
    this.schedule = schedule;
    this.clinic = clinic;
  }

  /** Refuses a row unless exactly one fits. */
  Doctor find(RowReport report) {
    Row row = report.row();
    String firstName = row.best(BookingLayout.DOCTOR_FIRST_NAME).map(name -> name + " ").orElse("");
    List<String> texts =
        Stream.concat(
                row.all(BookingLayout.DOCTOR).stream().map(Row.Cell::text),
                row.best(BookingLayout.DOCTOR_NAME).map(name -> firstName + name).stream())
            .toList();
    if (texts.isEmpty()) {
      throw refusal(Messages.get("booking.import.no-doctor"));
    }
    Fit fit = found.computeIfAbsent(texts, this::fit);
    if (fit.doctors().size() != 1) {
      throw refusal(
          fit.doctors().isEmpty()
              ? Messages.get("booking.import.unknown-doctor")
              : Messages.get("booking.import.several-doctors-fit"));
    }
    Doctor doctor = fit.doctors().get(0);
    if (!fit.exact()) {
      report.warn(
          BookingLayout.DOCTOR,
          Messages.get("booking.import.doctor-by-part-of-name", doctor.name()));
    }
    if (fit.disputed()) {
      report.warn(
          BookingLayout.DOCTOR, Messages.get("booking.import.doctors-disagree", doctor.name()));
    }
    return doctor;
  }

  private Fit fit(List<String> texts) {
    texts.forEach(text -> RowValidator.read(Map.of(TEXT.name(), text), List.of(TEXT)));
    List<List<Doctor>> exact =
        Stream.concat(
                texts.stream().map(text -> schedule.findDoctor(clinic, text).stream().toList()),
                texts.stream().map(text -> named(text, Names::areTheSame)))
            .filter(doctors -> !doctors.isEmpty())
            .toList();
    if (exact.isEmpty()) {
      return new Fit(
          texts.stream()
              .map(text -> named(text, Names::mayBeTheSame))
              .filter(doctors -> !doctors.isEmpty())
              .findFirst()
              .orElse(List.of()),
          false,
          false);
    }
    UUID first = exact.get(0).get(0).id();
    return new Fit(
        exact.get(0),
        true,
        exact.stream()
            .anyMatch(doctors -> doctors.stream().noneMatch(doctor -> doctor.id().equals(first))));
  }

  private List<Doctor> named(String text, BiPredicate<String, String> fits) {
    return schedule.doctors(clinic).stream()
        .filter(doctor -> fits.test(text, doctor.name()))
        .toList();
  }

  private static ProblemException refusal(String detail) {
    return Problems.INVALID_FIELDS.at(BookingLayout.DOCTOR, detail);
  }
}
