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
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the doctors that one piece of a booking file names, by reference, by id or by name. */
final class DoctorFinder {
  private static final Field<String> TEXT =
      Field.optional(BookingLayout.DOCTOR, Message.NONE, Values.text(200), "");

  private final ScheduleLookup schedule;
  private final UUID clinic;
  private final Map<List<String>, Fit> found = new HashMap<>();

  /** The doctors whom some texts may mean, and whether they name them in full. */
  private record Fit(List<Doctor> doctors, boolean exact) {}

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
    return doctor;
  }

  private Fit fit(List<String> texts) {
    texts.forEach(text -> RowValidator.read(Map.of(TEXT.name(), text), List.of(TEXT)));
    List<Doctor> all = schedule.doctors(clinic);
    return Stream.<Function<String, Fit>>of(
            text -> new Fit(schedule.findDoctor(clinic, text).stream().toList(), true),
            text ->
                new Fit(
                    named(
                        all, text, (given, stored) -> Set.copyOf(given).equals(Set.copyOf(stored))),
                    true),
            text ->
                new Fit(
                    named(
                        all,
                        text,
                        (given, stored) -> isPartOf(given, stored) || isPartOf(stored, given)),
                    false))
        .flatMap(way -> texts.stream().map(way))
        .filter(fit -> !fit.doctors().isEmpty())
        .findFirst()
        .orElse(new Fit(List.of(), true));
  }

  private static List<Doctor> named(
      List<Doctor> all, String text, BiPredicate<List<String>, List<String>> fits) {
    List<String> words = Names.wordsWithoutTitles(text);
    return words.isEmpty()
        ? List.of()
        : all.stream()
            .filter(doctor -> fits.test(words, Names.wordsWithoutTitles(doctor.name())))
            .toList();
  }

  /** "Reyes" and "A. Reyes" are parts of Alma Reyes. Initials alone are not. */
  private static boolean isPartOf(List<String> part, List<String> name) {
    return part.stream().anyMatch(word -> word.length() > 1)
        && part.stream()
            .allMatch(
                word ->
                    word.length() == 1
                        ? name.stream().anyMatch(each -> each.startsWith(word))
                        : name.contains(word));
  }

  private static ProblemException refusal(String detail) {
    return Problems.INVALID_FIELDS.at(BookingLayout.DOCTOR, detail);
  }
}
