package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.support.spreadsheets.Column;
import dev.frontdesk.booking.support.spreadsheets.Columns;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.WordLists;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that describe a patient, in either kind of file. */
public final class PersonColumns {
  /** The id of a record, in a file that Frontdesk has exported. */
  public static final String ID = "id";

  public static final String FIRST_NAME = PersonName.FIRST_NAME.name();
  public static final String LAST_NAME = PersonName.LAST_NAME.name();
  public static final String BIRTH_DATE = PatientApi.BIRTH_DATE.name();
  public static final String EMAIL = PatientApi.EMAIL.name();
  public static final String PHONE = PatientApi.PHONE.name();
  public static final String SECOND_LAST_NAME = "secondLastName";
  public static final String MIDDLE_NAME = "middleName";

  private static final Set<String> WHOLE_NAME = WordLists.HEADINGS.plain("wholeName");

  private PersonColumns() {}

  /**
   * Beside a single part of the name, "Name" is usually the other part: the first name beside
   * "Surname", and the last beside "Vorname". The values tell.
   */
  public static Columns settleName(Columns recognised, String name) {
    // "Last" may be the date of the last visit, and "Family" a number.
    Columns columns =
        recognised.reading(
            column ->
                List.of(FIRST_NAME, LAST_NAME).contains(column.field())
                    && column.holdsOnly(
                        value -> Moment.hasDate(value) || value.matches("\\w?[\\d -]+")),
            Column.IGNORED);
    if (columns.has(FIRST_NAME) == columns.has(LAST_NAME)) {
      return columns;
    }
    boolean hasFirst = columns.has(FIRST_NAME);
    Column part = columns.of(hasFirst ? FIRST_NAME : LAST_NAME).get(0);
    return columns.reading(
        column ->
            column.field().equals(name)
                && !WHOLE_NAME.contains(PlainText.of(column.heading()))
                && !includes(column, part),
        hasFirst ? LAST_NAME : FIRST_NAME);
  }

  /**
   * Whether Frontdesk has written the file. Its exports have the ids of each record and its clinic.
   */
  public static boolean areExported(Columns columns) {
    return Stream.of(ID, "clinic")
        .allMatch(heading -> columns.headed(heading).filter(PersonColumns::holdsIds).isPresent());
  }

  static boolean holdsIds(Column column) {
    return column.holdsOnly(value -> Values.asId(value).isPresent());
  }

  public static boolean takesSeveral(String field) {
    return field.equals(PHONE) || field.equals(EMAIL);
  }

  private static boolean includes(Column whole, Column part) {
    int votes = 0;
    for (int row = 0; row < whole.samples().size(); row++) {
      List<String> all = Names.words(whole.samples().get(row));
      List<String> some = Names.words(part.samples().get(row));
      if (!all.isEmpty()) {
        votes += all.size() > Math.max(1, some.size()) && all.containsAll(some) ? 1 : -1;
      }
    }
    return votes > 0;
  }
}
