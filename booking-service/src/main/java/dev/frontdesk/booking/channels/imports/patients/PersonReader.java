package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.imports.rows.RowValidator;
import dev.frontdesk.booking.records.patients.ContactChoice;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.PatientEntry;
import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.booking.support.spreadsheets.WordLists;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the patient of a row, in either kind of file. */
public final class PersonReader {
  private static final Set<String> MOBILE = WordLists.CELLS.plain("mobile");

  private static final Map<Language, Set<String>> LANGUAGES =
      Language.all().stream()
          .collect(
              Collectors.toMap(
                  each -> each, each -> WordLists.CELLS.plain("language." + each.code())));

  /** Between the values of one cell in Google's export. */
  private static final Pattern SEVERAL = Pattern.compile(" ::: ");

  /** A birthday without a year, in the same export. */
  private static final Pattern NO_YEAR = Pattern.compile("--\\d\\d-?\\d\\d");

  private final Field<LocalDate> birthDate;
  private final List<Field<?>> naming;
  private final List<Field<?>> fields;

  public PersonReader(DateParser dates) {
    birthDate =
        Field.optional(
            PersonColumns.BIRTH_DATE,
            Message.NONE,
            ValueType.ofString(Input.TEXT, dates::birthDate, LocalDate::toString),
            "");
    naming = List.of(PersonName.NAME, PersonName.FIRST_NAME, PersonName.LAST_NAME, birthDate);
    fields =
        List.of(
            PersonName.NAME,
            PersonName.FIRST_NAME,
            PersonName.LAST_NAME,
            RowValidator.keptAsText(PatientApi.REFERENCE),
            PatientApi.EMAIL,
            RowValidator.keptAsText(PatientApi.PHONE),
            birthDate,
            ContactChoice.CONTACT_BY,
            StaffNote.FIELD);
  }

  /** A row of a patient file. Throws a refusal that names each bad cell. */
  Person read(RowReport report) {
    Row row = report.row();
    Map<String, String> cells = row.cells();
    if (!hasParts(row)) {
      row.best(PatientLayout.DISPLAY_NAME)
          .ifPresent(name -> cells.putIfAbsent(PatientLayout.NAME, name));
    }
    return read(report, cells, fields);
  }

  /**
   * The patient of a visit.
   *
   * @param name the whole name, if the row has one
   * @param toStore whether all of it must be fit to store, and not only the name and the birth date
   */
  Person read(
      RowReport report, @Nullable String name, @Nullable String reference, boolean toStore) {
    Map<String, String> cells = report.row().cells();
    // In a booking file, the note is the visit's.
    cells.remove(StaffNote.FIELD.name());
    Optional.ofNullable(name).ifPresent(text -> cells.put(PatientLayout.NAME, text));
    Optional.ofNullable(reference).ifPresent(text -> cells.put(PatientLayout.REFERENCE, text));
    return read(report, cells, toStore ? fields : naming);
  }

  /** Whether the row has a first or a last name. */
  static boolean hasParts(Row row) {
    return row.best(PersonColumns.FIRST_NAME)
        .or(() -> row.best(PersonColumns.LAST_NAME))
        .isPresent();
  }

  private Person read(RowReport report, Map<String, String> cells, List<Field<?>> checked) {
    Row row = report.row();
    row.best(PersonColumns.MIDDLE_NAME)
        .ifPresent(more -> cells.merge(PersonColumns.FIRST_NAME, more, PersonReader::joined));
    row.best(PersonColumns.SECOND_LAST_NAME)
        .ifPresent(more -> cells.merge(PersonColumns.LAST_NAME, more, PersonReader::joined));
    List<String> phones =
        values(
            row.all(PersonColumns.PHONE).stream()
                .sorted(Comparator.comparing(phone -> !isLabelledMobile(row, phone))));
    List<String> emails = values(row.all(PersonColumns.EMAIL).stream());
    cells.compute(PersonColumns.PHONE, (field, best) -> phones.isEmpty() ? null : phones.get(0));
    cells.compute(PersonColumns.EMAIL, (field, best) -> emails.isEmpty() ? null : emails.get(0));
    cells.compute(PersonColumns.BIRTH_DATE, (field, best) -> birthText(report).orElse(null));
    cells.keySet().retainAll(checked.stream().map(Field::name).toList());
    Submission form = RowValidator.read(cells, checked);
    if (Stream.of(PersonName.NAME, PersonName.FIRST_NAME, PersonName.LAST_NAME)
        .noneMatch(form::has)) {
      throw form.refuse(PersonName.NAME, Messages.get("booking.import.no-name"));
    }
    PatientDetails details =
        new PatientDetails(
            PersonName.from(form),
            form.orNull(PatientApi.REFERENCE),
            form.orNull(PatientApi.EMAIL),
            form.orNull(PatientApi.PHONE),
            form.orNull(birthDate));
    ContactChoice contact =
        new ContactChoice(form.get(ContactChoice.CONTACT_BY), language(report).orElse(null));
    return new Person(
        new PatientEntry(details, contact, form.orNull(StaffNote.FIELD)), phones, emails);
  }

  private static String joined(String one, String other) {
    return one + " " + other;
  }

  private static List<String> values(Stream<Row.Cell> cells) {
    return cells
        .flatMap(cell -> SEVERAL.splitAsStream(cell.text()))
        .filter(text -> !CellText.isPlaceholder(text))
        .toList();
  }

  /** A file's labels all stand on the same side of their numbers. */
  private static boolean isLabelledMobile(Row row, Row.Cell phone) {
    List<Row.Cell> labels = row.all(PatientLayout.PHONE_KIND);
    if (labels.isEmpty()) {
      return false;
    }
    int side = Integer.signum(leftmost(labels) - leftmost(row.all(PersonColumns.PHONE)));
    return labels.stream()
        .anyMatch(
            label ->
                label.column().place() == phone.column().place() + side
                    && MOBILE.contains(PlainText.of(label.text())));
  }

  private static int leftmost(List<Row.Cell> cells) {
    return cells.stream().mapToInt(cell -> cell.column().place()).min().orElseThrow();
  }

  private static Optional<String> birthText(RowReport report) {
    Row row = report.row();
    List<String> parts =
        Stream.of(PatientLayout.BIRTH_YEAR, PatientLayout.BIRTH_MONTH, PatientLayout.BIRTH_DAY)
            .flatMap(part -> row.best(part).stream())
            .toList();
    Optional<String> whole =
        values(row.all(PersonColumns.BIRTH_DATE).stream()).stream().findFirst();
    boolean complete =
        whole
            .map(text -> !NO_YEAR.matcher(text).matches())
            .orElse(parts.size() == 3 && parts.get(0).length() == 4);
    if (!complete && (whole.isPresent() || !parts.isEmpty())) {
      report.warn(PersonColumns.BIRTH_DATE, Messages.get("booking.import.birth-date-incomplete"));
    }
    return complete ? whole.or(() -> Optional.of(String.join("-", parts))) : Optional.empty();
  }

  private static Optional<String> language(RowReport report) {
    return report
        .row()
        .best(PatientLayout.LANGUAGE)
        .filter(text -> !CellText.isPlaceholder(text))
        .flatMap(
            text -> {
              Optional<String> code =
                  Language.of(text)
                      .or(
                          () ->
                              Language.all().stream()
                                  .filter(
                                      each ->
                                          LANGUAGES
                                              .getOrDefault(each, Set.of())
                                              .contains(PlainText.of(text)))
                                  .findFirst())
                      .map(Language::code);
              if (code.isEmpty()) {
                report.warn(
                    PatientLayout.LANGUAGE, Messages.get("booking.import.language-unknown"));
              }
              return code;
            });
  }
}
