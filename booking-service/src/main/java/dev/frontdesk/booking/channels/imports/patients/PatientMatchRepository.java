package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.kit.store.Sql;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clinic's patients that a batch of rows may name. The database folds references and
 * names, so that matching agrees with its indexes.
 */
@Singleton
public final class PatientMatchRepository {
  // A subquery hides the clinic's id from the query planner. Its statistics show a new clinic as
  // empty, so it would choose to scan all of that clinic's patients for each row.
  private static final String BY_REFERENCE =
      """
      select w.place, w.key, (select p.id from patient p
        where p.clinic_id = (select cast(? as uuid)) and p.reference is not null and fold_case(p.reference) = w.key
        order by p.reference = w.reference desc, p.id limit 1)
      from (select *, fold_case(reference) as key from unnest(?) with ordinality as given(reference, place) offset 0) w
      """;

  private static final String NAMESAKES =
      """
      (select p.id from patient p
        where name_words(p.name) = w.key and p.clinic_id = (select cast(? as uuid))
          and not p.erased and p.merged_into is null and coalesce(p.birth_date, 'infinity') %s limit 100)
      """;

  /** Those without a birth date, and those with the row's, or with any if the row has none. */
  private static final String BY_NAME =
      """
      select w.place, w.key, found.id
      from (select *, name_words(name) as key from unnest(?, ?) with ordinality as given(name, birth, place) offset 0) w
      left join lateral (%s union all %s) found on true
      """
          .formatted(
              NAMESAKES.formatted("= 'infinity'"),
              NAMESAKES.formatted(
                  "between coalesce(cast(w.birth as date), '-infinity') and coalesce(cast(w.birth"
                      + " as date), '9999-12-31')"));

  private final Sql sql;
  private final Session session;

  /** A name to look for, with the birth date if the row has one. */
  record Sought(String name, @Nullable LocalDate birthDate) {}

  /**
   * The answer for one reference or name.
   *
   * @param key equal for all spellings that find the same patients
   */
  record Found(String key, List<UUID> patients) {}

  PatientMatchRepository(Sql sql, Session session) {
    this.sql = sql;
    this.session = session;
  }

  Map<String, Found> byReference(UUID clinic, List<String> references) {
    return find(references, BY_REFERENCE, clinic, references.toArray(String[]::new));
  }

  Map<Sought, Found> byName(UUID clinic, List<Sought> names) {
    return find(
        names,
        BY_NAME,
        names.stream().map(Sought::name).toArray(String[]::new),
        names.stream().map(each -> Objects.toString(each.birthDate(), null)).toArray(String[]::new),
        clinic,
        clinic);
  }

  /** Those of the patients that are the clinic's. */
  List<Patient> load(UUID clinic, List<UUID> ids) {
    return session.findMultiple(Patient.class, ids).stream()
        .filter(patient -> patient != null && patient.clinicId().equals(clinic))
        .toList();
  }

  private <T> Map<T, Found> find(List<T> sought, String query, Object... values) {
    record Hit(int place, String key, @Nullable UUID patient) {}
    Map<T, Found> answers = new HashMap<>();
    if (!sought.isEmpty()) {
      for (Hit hit :
          sql.list(
              query,
              row -> new Hit(row.getInt(1), row.getString(2), row.getObject(3, UUID.class)),
              values)) {
        Found found =
            answers.computeIfAbsent(
                sought.get(hit.place() - 1), each -> new Found(hit.key(), new ArrayList<>(1)));
        Optional.ofNullable(hit.patient()).ifPresent(found.patients()::add);
      }
    }
    return answers;
  }
}
