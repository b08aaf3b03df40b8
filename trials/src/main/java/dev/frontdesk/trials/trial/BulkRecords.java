package dev.frontdesk.trials.trial;

import static java.util.stream.Collectors.joining;

import java.sql.PreparedStatement;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes patients and bookings straight into the database, with the rows that a booking by form
 * has. Through the forms, a million would take longer than all that is measured. Their ids are
 * their doctor's with another version digit and end, so they can equal no other.
 */
public final class BulkRecords {

  private static final List<String> SYLLABLES =
      List.of(
          "bar", "cal", "den", "fin", "gor", "hal", "kim", "lor", "mur", "nov", "pet", "ros", "sen",
          "wil");

  /** All clinics draw on the same surnames, as real ones do. */
  public static final int SURNAMES = SYLLABLES.size() * SYLLABLES.size() * SYLLABLES.size();

  private static final String PATIENTS =
      """
      insert into patient (id, version, clinic_id, name, first_name, last_name, reference, search_text, own, erased)
      select id, 0, clinic_id, 'Pat ' || surname, 'Pat', surname, reference, lower('Pat ' || surname || ' ' || reference), false, false
      from (select cast(overlay(left(cast(d.id as text), -4) placing '8' from 15) || lpad(to_hex(p), 4, '0') as uuid) as id, d.clinic_id,
                   'R' || row_number() over () as reference,
                   (cast(? as text[]))[row_number() over () %% %d + 1] as surname
            from doctor d, generate_series(0, %d - 1) p where d.clinic_id = cast(? as uuid)) made
      """
          .formatted(SURNAMES, TrialClinic.PATIENTS_A_DOCTOR);

  private static final String BOOKINGS =
      """
      with made as (
        insert into booking (id, version, clinic_id, doctor_id, patient_id, visit_type_id, status, starts_at, ends_at,
            buffer_before_minutes, buffer_after_minutes, overridden, placed_outside_hours, placed_in_time_off,
            needs_attention, booked_by)
        select cast(overlay(left(cast(d.id as text), -4) placing '9' from 15) || lpad(to_hex(n), 4, '0') as uuid), 0, d.clinic_id, d.id,
               cast(overlay(left(cast(d.id as text), -4) placing '8' from 15) || lpad(to_hex(n %% %d), 4, '0') as uuid), t.id, 'BOOKED',
               start, start + make_interval(mins => t.minutes), 0, 0, false, false, false, false, ''
        from unnest(cast(? as timestamptz[])) with ordinality starts(start, n), doctor d join visit_type t using (clinic_id)
        where d.clinic_id = cast(? as uuid)
        returning *),
      reserved as (
        insert into reservation (booking_id, resource_id, during)
        select id, unnest(array[doctor_id, patient_id]), tstzrange(starts_at, ends_at) from made)
      insert into event (id, version, clinic_id, event_type, occurred_at, actor_name, actor_is_staff, imported,
          patient_id, booking_id, status, doctor_id, starts_at, ends_at, overridden)
      select id, 0, clinic_id, 'booking.booked', now(), 'Trial', true, true, patient_id, id, 'booked', doctor_id,
             starts_at, ends_at, false
      from made
      """
          .formatted(TrialClinic.PATIENTS_A_DOCTOR);

  private BulkRecords() {}

  public static String surname(int number) {
    int size = SYLLABLES.size();
    String name =
        SYLLABLES.get(number % size)
            + SYLLABLES.get(number / size % size)
            + SYLLABLES.get(number / size / size);
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  public static void addPatients(TrialSystem trial, TrialClinic clinic) {
    insert(trial, PATIENTS, IntStream.range(0, SURNAMES).mapToObj(BulkRecords::surname), clinic);
  }

  /**
   * Books each doctor's first cells that are a multiple of the stride. Their events go through the
   * feed like any others.
   */
  public static void addBookings(
      TrialSystem trial, TrialClinic clinic, StartGrid grid, int eachDoctor, int stride) {
    insert(
        trial,
        BOOKINGS,
        IntStream.range(0, eachDoctor).mapToObj(number -> grid.start(number * stride)),
        clinic);
  }

  private static void insert(
      TrialSystem trial, String sql, Stream<String> values, TrialClinic clinic) {
    trial.sql(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, values.collect(joining(",", "{", "}")));
            statement.setString(2, clinic.id());
            return statement.executeUpdate();
          }
        });
  }
}
