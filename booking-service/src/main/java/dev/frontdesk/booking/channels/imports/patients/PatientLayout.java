package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.ContactChoice;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.support.spreadsheets.CellKind;
import dev.frontdesk.booking.support.spreadsheets.Column;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.Columns;
import dev.frontdesk.booking.support.spreadsheets.Headings;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns of a patient file. */
final class PatientLayout implements ColumnLayout {
  static final String NAME = PersonName.NAME.name();
  static final String REFERENCE = PatientApi.REFERENCE.name();

  /** A name that counts only in a row with no other. */
  static final String DISPLAY_NAME = "displayName";

  static final String BIRTH_YEAR = "birthYear";
  static final String BIRTH_MONTH = "birthMonth";
  static final String BIRTH_DAY = "birthDay";

  /** Says of the number beside it whether that is a mobile one. */
  static final String PHONE_KIND = "phoneKind";

  static final String LANGUAGE = "language";
  static final String DECEASED = "deceased";

  private static final Headings HEADINGS =
      new Headings(
          "patients",
          List.of(
              NAME,
              PersonColumns.FIRST_NAME,
              PersonColumns.LAST_NAME,
              REFERENCE,
              PersonColumns.BIRTH_DATE,
              PersonColumns.PHONE,
              PersonColumns.EMAIL,
              LANGUAGE,
              ContactChoice.CONTACT_BY.name(),
              StaffNote.FIELD.name(),
              DECEASED,
              PersonColumns.MIDDLE_NAME,
              PersonColumns.SECOND_LAST_NAME,
              DISPLAY_NAME,
              BIRTH_DAY,
              BIRTH_MONTH,
              BIRTH_YEAR,
              PHONE_KIND,
              PersonColumns.ID),
          List.of(ContactChoice.CONTACT_BY.name()));

  @Override
  public Headings headings() {
    return HEADINGS;
  }

  @Override
  public List<Need> missing(Columns columns) {
    boolean named =
        columns.has(NAME, DISPLAY_NAME)
            || (columns.has(PersonColumns.FIRST_NAME) && columns.has(PersonColumns.LAST_NAME));
    if (named) {
      return List.of();
    }
    if (columns.has(PersonColumns.FIRST_NAME)) {
      return List.of(
          new Need(PersonColumns.LAST_NAME, Message.of("booking.import.needs.last-name")));
    }
    return List.of(
        columns.has(PersonColumns.LAST_NAME)
            ? new Need(PersonColumns.FIRST_NAME, Message.of("booking.import.needs.first-name"))
            : new Need(NAME, Message.of("booking.import.needs.name")));
  }

  @Override
  public Columns settle(Columns recognised) {
    boolean exported = PersonColumns.areExported(recognised);
    boolean birthInParts = recognised.has(BIRTH_YEAR) && recognised.has(BIRTH_MONTH);
    boolean referenced = recognised.has(REFERENCE);
    return PersonColumns.settleName(recognised, NAME)
        .reading(
            column ->
                column.isHeaded(PersonColumns.ID)
                    && (exported || (column.isIgnored() && PersonColumns.holdsIds(column))),
            PersonColumns.ID)
        // A "Code" or an "Account" that several rows share is no patient's own.
        .reading(
            column ->
                column.field().equals(REFERENCE)
                    && column.isLastResort()
                    && !column.isHeaded(PersonColumns.ID)
                    && column.values().distinct().count() < column.values().count(),
            Column.IGNORED)
        .reading(column -> birthInParts && column.isHeaded(BIRTH_DAY), BIRTH_DAY)
        .reading(
            column ->
                !birthInParts
                    && List.of(BIRTH_DAY, BIRTH_MONTH, BIRTH_YEAR).contains(column.field()),
            Column.IGNORED)
        // "Patient" is a name in some files, and a number in others.
        .reading(
            column -> column.field().equals(DISPLAY_NAME) && holdsNumbers(column),
            referenced ? Column.IGNORED : REFERENCE);
  }

  @Override
  public boolean takesSeveral(String field) {
    return PersonColumns.takesSeveral(field);
  }

  @Override
  public boolean mayMatter(List<String> values, Columns columns) {
    Set<CellKind> kinds = values.stream().map(CellKind::of).collect(Collectors.toSet());
    return !kinds.contains(CellKind.TEXT)
        && !(kinds.contains(CellKind.DATE) && columns.has(PersonColumns.BIRTH_DATE, BIRTH_YEAR));
  }

  private static boolean holdsNumbers(Column column) {
    return column.holdsOnly(value -> value.matches("[^\\s@]*\\d[^\\s@]*"));
  }
}
