package dev.frontdesk.booking.records.patients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.store.Repositories;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PatientSearchTest {
  @Inject World world;
  @Inject Sql sql;
  @Inject PatientSearch search;
  @Inject Repositories repositories;
  TestClinic clinic;

  @BeforeEach
  void open() {
    clinic = world.clinic();
    clinic.patient(
        Map.of(
            "name",
            "Somebody Else",
            "phone",
            "020 7946 0999",
            "birthDate",
            "1970-01-02",
            "email",
            "else@example.org"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Ottilie Brandvold    | Brandvold, Ottilie
          Seán O'Brien         | obrien
          Sean OBrien          | O’Brien
          Sean O’Brien         | o brien
          Sean O'Brien         | O´Brien
          Ann Smith-Jones      | smithjones
          Ann Smith Jones      | Smith-Jones
          Ann Smith–Jones      | jones smith
          Jürgen Müller        | juergen mueller
          Juergen Mueller      | Jürgen Müller
          Juergen Mueller      | muller
          Ilkay Gündoğan       | guendogan
          Søren Åberg          | soeren aaberg
          Đorđe Šimić          | djordje shimich
          Piet van der Berg    | vanderberg
          Mary St. John        | st john
          山田 太郎            | 山田太郎
          محمد عبد الله        | عبدالله
          علي کریمی            | كريمي
          Νίκος Παπαδόπουλος   | papadopoulos
          """)
  void aNameIsFoundHoweverItIsTyped(String name, String typed) {
    clinic.patient(Map.of("name", name));

    assertThat(found("q", typed)).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          US | (555) 010-4477       | 5550104477
          US | 555.010.4477         | +1 555 010 4477
          US | +1 555 010 4477      | 1-555-010-4477
          US | 555 010 4477 ext. 12 | (555) 010-4477
          GB | 07700 900123         | +44 7700 900123
          GB | +44 (0)7700 900123   | 07700900123
          GB | 07700 900123         | 0044 7700 900 123
          GB | 0113 496 0000, 07700 900123 | 07700 900123
          FR | 06 39 98 12 34       | +33.6.39.98.12.34
          DE | 030 / 23 12-03-45    | 030 23 12-03-45
          EG | ٠١٠٠١٢٣٤٥٦٧          | +20 100 123 4567
             | +44 7700 900123      | 07700 900123
             | 07700 900123         | +44 7700 900123
          """)
  void aPhoneNumberIsFoundInAnySpelling(String country, String stored, String typed) {
    clinic.change(published -> published.put("country", country));
    clinic.patient(Map.of("name", "Cal Caller", "phone", stored));

    assertThat(found("q", typed)).containsExactly("Cal Caller");
    assertThat(found("q", "caller " + typed)).containsExactly("Cal Caller");
    assertThat(found("phone", typed)).containsExactly("Cal Caller");
  }

  @Test
  void theFilterWantsTheWholeNumberAndTheSearchAPartOfIt() {
    clinic.change(published -> published.put("country", "GB"));
    clinic.patient(Map.of("name", "Cal Caller", "phone", "07700 900123"));

    assertThat(found("q", "900123")).containsExactly("Cal Caller");
    assertThat(found("phone", "900123")).isEmpty();
    assertThat(found("phone", "+33 7700 900123")).isEmpty();
    assertThat(found("phone", "none")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GB | 1961-04-03       | April
          GB | 3/4/1961         | April
          US | 3/4/1961         | March
          DE | 03.04.61         | April
          CZ | 3. 4. 1961       | April
          GB | 03041961         | April
          GB | 19610304         | March
          US | 3 April 1961     | April
          GB | March 4, 1961    | March
          GB | born 3-Apr-61    | April
          GB | 3/4/1961 07700 900123 | April
             | 3/4/1961         | April March
          """)
  void aBirthDateIsReadAsTheClinicWritesIt(String country, String typed, String expected) {
    clinic.change(published -> published.put("country", country));
    clinic.patient(
        Map.of("name", "April Born", "birthDate", "1961-04-03", "phone", "07700 900123"));
    clinic.patient(Map.of("name", "March Born", "birthDate", "1961-03-04"));

    assertThat(String.join(" ", found("q", typed)).replace(" Born", "")).isEqualTo(expected);
  }

  @Test
  void anAddressIsFoundOnceItLooksLikeOne() {
    clinic.patient(Map.of("name", "Kit Junior", "email", "Mary.Doe@example.org"));

    assertThat(found("q", "<mary.doe@EXAMPLE.org>")).containsExactly("Kit Junior");
    assertThat(found("q", "kit mary.d")).containsExactly("Kit Junior");
    assertThat(found("q", "mary")).isEmpty();
  }

  @Test
  void theBestMatchComesFirstOnlyWhenAskedFor() {
    Stream.of("Joanna Smith", "Annabel Lee", "Ann Lee")
        .forEach(name -> clinic.patient(Map.of("name", name)));

    Reply first = clinic.staff.get(Paths.PATIENTS + "?q=ann&order=best&limit=2");

    assertThat(found("q", "ann")).containsExactly("Joanna Smith", "Annabel Lee", "Ann Lee");
    assertThat(first.each("name")).containsExactly("Ann Lee", "Annabel Lee");
    assertThat(first.follow("next").each("name")).containsExactly("Joanna Smith");
    assertThat(
            clinic.staff.get(Paths.PATIENTS + "/export?q=ann&order=best").http().asString().lines())
        .hasSize(4);
  }

  @Test
  void aSearchOfTooManyWordsIsRefused() {
    clinic
        .staff
        .get(Paths.PATIENTS + "?q=" + "a%20".repeat(21))
        .expectProblem(400, "invalid-query");
  }

  @Test
  void aRowAsTheLastReleaseWritesItIsFound() {
    sql.change(
        """
        insert into patient (id, version, clinic_id, name, first_name, last_name, search_text, phone, own, erased)
        values (?, 0, ?, 'Jörg O''Neil', 'Jörg', 'O''Neil', 'jorg o''neil', '(555) 010-4477', false, false)
        """,
        UUID.randomUUID(),
        clinic.id);

    assertThat(found("q", "oneil joerg 5550104477")).containsExactly("Jörg O'Neil");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Brückel",
        "Йорданов",
        "Παππάς",
        "O'Brien, Seán",
        "07700 900123",
        "23/8/1961",
        "mary@example.org",
        "R-1041"
      })
  void aSearchInALargeClinicReadsOnlyAFewRows(String typed) {
    sql.change(
        """
        insert into patient (id, version, clinic_id, name, first_name, last_name, search_text, own, erased)
        select gen_random_uuid(), 0, ?, 'A B', 'A', 'B', 'patient ' || md5(n::text), false, false from generate_series(1, 5000) n
        """,
        clinic.id);
    sql.list(
        "select gin_clean_pending_list('patient_search'), gin_clean_pending_list('patient_keys')",
        row -> true);
    sql.change("analyze patient");
    Submission query =
        Submission.ofQuery(PatientApi.ALL.parameters(), Json.object().put("q", typed));

    long read =
        Transactions.call(
            () -> {
              long before = rowsRead();
              search.select(clinic.staff.caller(), query).after(repositories, null, 21);
              return rowsRead() - before;
            });

    assertThat(read).isLessThan(100);
  }

  private long rowsRead() {
    return sql.first(
            "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname ="
                + " 'patient'",
            row -> row.getLong(1))
        .orElseThrow();
  }

  @Test
  void aSecondRecordOfSomeoneLinksToTheFirst() {
    Reply first =
        clinic.patient(
            Map.of("name", "Ottilie Müller", "birthDate", "1961-08-23", "phone", "07700 900123"));
    clinic.patient(Map.of("name", "Ottilie Müller", "birthDate", "1990-01-01"));
    clinic.patient(
        Map.of("name", "Otto Müller", "birthDate", "1958-02-02", "phone", "07700 900123"));
    world.clinic().patient(Map.of("name", "Ottilie Müller", "birthDate", "1961-08-23"));

    Reply second = clinic.patient(Map.of("name", "Mueller, Ottilie", "birthDate", "1961-08-23"));

    assertThat(second.follow("possible-duplicates").each("id")).containsExactly(first.text("id"));
    assertThat(
            clinic
                .staff
                .get(
                    Paths.SIMILAR_PATIENTS
                        + "?name=Tilly%20Brandvold&birthDate=1961-08-23&phone=07700900123")
                .each("id"))
        .containsExactly(first.text("id"));
    assertThat(clinic.staff.get(Paths.SIMILAR_PATIENTS).each("id")).isEmpty();
    assertThat(clinic.staff.get(Paths.SIMILAR_PATIENTS + "?name=-").each("id")).isEmpty();
    assertThat(clinic.patient(Map.of("name", "李小龙")).text("id"))
        .isIn(clinic.patient(Map.of("name", "李 小龙")).follow("possible-duplicates").each("id"));
  }

  private List<String> found(String field, String text) {
    return clinic
        .staff
        .get(Urls.withQuery(Paths.PATIENTS, Map.of(field, text)))
        .expect(200)
        .each("name");
  }
}
