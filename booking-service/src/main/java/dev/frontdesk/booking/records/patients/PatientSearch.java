package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.Repositories;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The patients that fit a search. */
@Singleton
public final class PatientSearch {
  /** How many records with a number's digits are compared with the whole number. */
  private static final int MOST_WITH_A_NUMBER = 2000;

  private final ScheduleLookup schedule;
  private final VisibilityFilter visibility;
  private final Repositories repositories;
  private final PatientRepository records;
  private final Clock clock;

  PatientSearch(
      ScheduleLookup schedule,
      VisibilityFilter visibility,
      Repositories repositories,
      PatientRepository records,
      Clock clock) {
    this.records = records;
    this.schedule = schedule;
    this.visibility = visibility;
    this.repositories = repositories;
    this.clock = clock;
  }

  public ListQuery<Patient> select(Caller caller, Submission search) {
    Optional<Clinic> clinic = schedule.clinicIn(search, PatientSearchApi.AT_CLINIC);
    ListQuery<Patient> patients = inUse(caller, clinic);
    search
        .find(PatientSearchApi.BIRTH_DATE)
        .ifPresent(date -> patients.where("e.birthDate = ?", date));
    search
        .find(PatientSearchApi.Q)
        .ifPresent(
            typed -> {
              SearchTerms terms =
                  new SearchTerms(typed, country(caller, clinic), Year.now(clock).getValue());
              terms.match().narrow(patients);
              if (search.has(PatientSearchApi.ORDER)) {
                Condition score = terms.score();
                patients.rankedBy(score.hql() + " desc, e.searchText", score.values().toArray());
              }
            });
    search
        .find(PatientSearchApi.PHONE)
        .ifPresent(typed -> withPhone(caller, clinic, typed).narrow(patients));
    search.find(CollectionType.IDS).ifPresent(some -> patients.where("e.id in ?", some));
    String system = search.orNull(PatientSearchApi.REFERENCE_SYSTEM);
    if (search.has(PatientSearchApi.REFERENCE)) {
      withReference(caller, search.get(PatientSearchApi.REFERENCE), system).narrow(patients);
    } else if (system != null) {
      patients.where("e.referenceSystem = ?", system);
    }
    return patients;
  }

  /** A merged record keeps its reference, which then stands for the record that stayed. */
  private Condition withReference(Caller caller, String reference, @Nullable String system) {
    return among(
        visibility
            .of(caller, Patient.class, "e")
            .where(
                "e.reference is not null and fold_case(e.reference) = fold_case(cast(? as String))",
                reference)
            .after(repositories, null, MOST_WITH_A_NUMBER)
            .stream()
            .filter(patient -> system == null || system.equals(patient.referenceSystem()))
            .map(records::afterMerges));
  }

  private static Condition among(Stream<Patient> patients) {
    List<UUID> ids = patients.map(Patient::id).toList();
    return ids.isEmpty() ? Condition.NEVER : Condition.of("e.id in ?", ids);
  }

  /**
   * The records that may be of this person. They have the same name and no other birth date, or
   * agree in two of name, birth date and a way to reach the person.
   */
  ListQuery<Patient> similarTo(Caller caller, Optional<Clinic> clinic, PatientDetails person) {
    List<String> words =
        SearchTerms.words(person.names().name()).stream()
            .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
            .toList();
    // Middle names come and go, and so do the spaces in some scripts.
    Condition name =
        words.isEmpty()
            ? Condition.NEVER
            : SearchTerms.hasWord(words.get(0))
                .and(SearchTerms.hasWord(words.get(words.size() - 1)))
                .or(SearchTerms.hasWord(String.join("", words)));
    Condition phone =
        person.phone() == null ? Condition.NEVER : withPhone(caller, clinic, person.phone());
    Condition contact =
        person.email() == null
            ? phone
            : phone.or(Condition.of("e.emailKey = ?", person.email().toLowerCase(Locale.ROOT)));
    if (person.birthDate() == null) {
      return name.narrow(inUse(caller, clinic));
    }
    Condition born = Condition.of("e.birthDate = ?", person.birthDate());
    return name.and(Condition.any(List.of(born, Condition.of("e.birthDate is null"), contact)))
        .or(born.and(contact))
        .narrow(inUse(caller, clinic));
  }

  /** The index finds the digits, and each record's own clinic says how to read its number. */
  private Condition withPhone(Caller caller, Optional<Clinic> clinic, String typed) {
    return among(
        SearchTerms.hasPhone(new PhoneNumber(typed, country(caller, clinic)))
            .narrow(inUse(caller, clinic))
            .after(repositories, null, MOST_WITH_A_NUMBER)
            .stream()
            .filter(
                patient ->
                    new PhoneNumber(typed, patient.clinic().country())
                        .isIn(requireNonNullElse(patient.details().phone(), ""))));
  }

  private ListQuery<Patient> inUse(Caller caller, Optional<Clinic> clinic) {
    ListQuery<Patient> patients =
        visibility.of(caller, Patient.class, "e").where("e.mergedInto is null and not e.erased");
    clinic.ifPresent(one -> patients.where("e.clinic.id = ?", one.id()));
    return patients;
  }

  /** That of the clinic which is searched, or of all the caller's if they agree. */
  private @Nullable String country(Caller caller, Optional<Clinic> clinic) {
    List<Optional<String>> countries =
        clinic
            .map(Stream::of)
            .orElseGet(
                () -> caller.clinics().stream().flatMap(id -> schedule.findClinic(id).stream()))
            .map(each -> Optional.ofNullable(each.country()))
            .distinct()
            .toList();
    return countries.size() == 1 ? countries.get(0).orElse(null) : null;
  }
}
