package dev.frontdesk.booking.channels.imports.visits;

import dev.frontdesk.booking.channels.imports.patients.PatientNaming;
import dev.frontdesk.booking.channels.imports.patients.PersonColumns;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.Columns;
import dev.frontdesk.booking.support.spreadsheets.Headings;
import dev.frontdesk.booking.support.spreadsheets.Moment;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of a booking file. */
final class BookingLayout implements ColumnLayout {
  static final String DOCTOR = "doctor";
  static final String DOCTOR_NAME = "doctorName";
  static final String DOCTOR_FIRST_NAME = "doctorFirstName";
  static final String START = "start";
  static final String DATE = "date";
  static final String TIME = "time";
  static final String AM_PM = "amPm";
  static final String END = "end";
  static final String END_DATE = "endDate";
  static final String MINUTES = "minutes";
  static final String TIME_ZONE = "timeZone";
  static final String VISIT_TYPE = "visitType";
  static final String ROOM_NAMES = "roomNames";
  static final String STATUS = "status";
  static final String CANCELLED = "cancelled";
  static final String NO_SHOW = "noShow";

  private static final StatusWords USUAL_WORDS = new StatusWords(Map.of());

  private static final Headings HEADINGS =
      new Headings(
          "bookings",
          Stream.of(
                  List.of(
                      PatientNaming.PATIENT,
                      PatientNaming.PATIENT_NAME,
                      PersonColumns.FIRST_NAME,
                      PersonColumns.LAST_NAME,
                      PersonColumns.BIRTH_DATE,
                      PersonColumns.PHONE,
                      PersonColumns.EMAIL,
                      DOCTOR,
                      DOCTOR_NAME,
                      START,
                      DATE,
                      TIME,
                      END,
                      END_DATE,
                      MINUTES,
                      VISIT_TYPE,
                      STATUS,
                      CANCELLED,
                      NO_SHOW,
                      ROOM_NAMES),
                  BookingDetails.FIELDS.stream().map(Field::name).toList(),
                  List.of(
                      StaffNote.FIELD.name(),
                      AM_PM,
                      TIME_ZONE,
                      PersonColumns.MIDDLE_NAME,
                      PersonColumns.SECOND_LAST_NAME,
                      DOCTOR_FIRST_NAME,
                      PersonColumns.ID))
              .flatMap(List::stream)
              .toList(),
          BookingDetails.FIELDS.stream().map(Field::name).toList());

  @Override
  public Headings headings() {
    return HEADINGS;
  }

  @Override
  public List<Need> missing(Columns columns) {
    List<Need> missing = new ArrayList<>();
    if (!columns.has(PatientNaming.PATIENT, PatientNaming.PATIENT_NAME)
        && !(columns.has(PersonColumns.FIRST_NAME) && columns.has(PersonColumns.LAST_NAME))) {
      missing.add(new Need(PatientNaming.PATIENT, Message.of("booking.import.needs.patient")));
    }
    if (!columns.has(DOCTOR, DOCTOR_NAME)) {
      missing.add(new Need(DOCTOR, Message.of("booking.import.needs.doctor")));
    }
    if (!columns.has(START, DATE, TIME)) {
      missing.add(new Need(START, Message.of("booking.import.needs.start")));
    } else if (!columns.has(DATE)
        && TimeColumns.holdOnly(columns, columns.has(START) ? START : TIME, Moment::isTimeAlone)) {
      missing.add(new Need(DATE, Message.of("booking.import.needs.date")));
    } else if (!columns.has(START, TIME)
        && TimeColumns.holdOnly(columns, DATE, Moment::isDateAlone)) {
      missing.add(new Need(TIME, Message.of("booking.import.needs.time")));
    }
    return missing;
  }

  @Override
  public Columns settle(Columns recognised) {
    boolean exported = PersonColumns.areExported(recognised);
    return TimeColumns.settle(PersonColumns.settleName(recognised, PatientNaming.PATIENT_NAME))
        .reading(column -> exported && column.isHeaded(PersonColumns.ID), PersonColumns.ID);
  }

  @Override
  public boolean takesSeveral(String field) {
    return PersonColumns.takesSeveral(field);
  }

  @Override
  public boolean mayMatter(List<String> values, Columns columns) {
    return (!columns.has(END, MINUTES)
            && values.stream().allMatch(value -> value.contains(":") && Moment.isTimeAlone(value)))
        || values.stream()
            .flatMap(value -> USUAL_WORDS.meaningOf(value).stream())
            .anyMatch(status -> !status.blocksTime() || status == BookingStatus.NO_SHOW);
  }
}
