package dev.frontdesk.booking.channels.imports;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientDetails;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** Finds the clinic's existing patients that match a batch of imported rows. */
@Singleton
final class PatientMatchRepository {
  // A subquery hides the clinic's id from the query planner. Its statistics show a new clinic as
  // empty, so it would choose to scan all of that clinic's patients for each row.
  private static final String LOOK_UP =
      """
      select w.place, fold_case(w.reference) as reference, fold_case(w.name) as name, found.id
      from unnest(cast(:references as text[]), cast(:names as text[]), cast(:births as text[]))
        with ordinality as w(reference, name, birth, place)
      left join lateral (
        (select p.id from patient p
          where w.reference <> '' and p.clinic_id = (select cast(:clinic as uuid))
            and p.reference is not null and fold_case(p.reference) = fold_case(w.reference)
           order by p.reference = w.reference desc, p.id limit 1)
        union all
        (select p.id from patient p
          where w.reference = '' and p.clinic_id = (select cast(:clinic as uuid))
            and fold_case(p.name) = fold_case(w.name) and not p.erased and p.merged_into is null
            and coalesce(p.birth_date, 'infinity') = cast(w.birth as date) limit 100)
      ) found on true
      order by w.place
      """;

  private final Session session;

  /**
   * The patients that match one row. The database folds the letter case, so that matching agrees
   * with its unique index.
   *
   * @param reference empty if the row has none
   * @param patients those with the row's reference or, if it has none, with its name and birth date
   */
  record Match(String reference, String name, List<Patient> patients) {}

  PatientMatchRepository(Session session) {
    this.session = session;
  }

  /** One match for each row, in their order. */
  List<Match> find(UUID clinic, List<PatientDetails> rows) {
    List<Object[]> found =
        session
            .createNativeQuery(LOOK_UP, Object[].class)
            .addScalar("place", Integer.class)
            .addScalar("reference", String.class)
            .addScalar("name", String.class)
            .addScalar("id", UUID.class)
            .setParameter("clinic", clinic)
            .setParameter(
                "references",
                rows.stream()
                    .map(row -> requireNonNullElse(row.reference(), ""))
                    .toArray(String[]::new))
            .setParameter(
                "names", rows.stream().map(row -> row.names().name()).toArray(String[]::new))
            .setParameter(
                "births",
                rows.stream()
                    .map(row -> Objects.toString(row.birthDate(), "infinity"))
                    .toArray(String[]::new))
            .getResultList();
    Map<UUID, Patient> patients =
        session
            .findMultiple(
                Patient.class,
                found.stream().map(row -> row[3]).filter(Objects::nonNull).distinct().toList())
            .stream()
            .collect(Collectors.toMap(Patient::id, patient -> patient));
    Map<Object, Match> matches = new LinkedHashMap<>();
    for (Object[] row : found) {
      Match match =
          matches.computeIfAbsent(
              row[0], place -> new Match((String) row[1], (String) row[2], new ArrayList<>()));
      Optional.ofNullable((UUID) row[3]).map(patients::get).ifPresent(match.patients()::add);
    }
    return List.copyOf(matches.values());
  }
}
