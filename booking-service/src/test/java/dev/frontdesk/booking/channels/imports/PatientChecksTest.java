package dev.frontdesk.booking.channels.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A form and a file refuse the same values, and what is stored already stays valid. */
@QuarkusTest
class PatientChecksTest extends AtAnImportDesk {
  @Inject Sql sql;

  @ParameterizedTest
  @CsvSource({
    "birthDate, 2031-05-01",
    "birthDate, 2027-01-12",
    "birthDate, 1061-08-23",
    "email, o..b@example.org",
    "email, o.@example.org",
    "email, .o@example.org",
    "email, o@-example.org"
  })
  void everyWayInRefuses(String field, String value) {
    Map<String, Object> fields = Map.of("clinic", clinic.id, "name", "Pat Patient", field, value);

    assertThat(
            List.of(
                clinic.staff.post(Paths.PATIENTS, fields),
                world.account("Mary Doe").post(Paths.PATIENTS, fields),
                clinic.patient(Map.of("name", "Pat Patient")).submit("update", fields)))
        .allSatisfy(
            reply ->
                assertThat(reply.expect(422).json().at("/errors/0/pointer").asText())
                    .endsWith("/" + field));
    assertThat(ImportDesk.places(desk.patients("name," + field + "\nAnn Other," + value + "\n")))
        .containsExactly("2 " + field);
  }

  @Test
  void aChildCanBeBornTodayInTheClinicsZone() {
    clinic = world.clinic("Pacific/Auckland", "2027-01-11");

    assertThat(
            clinic.patient(Map.of("name", "New Born", "birthDate", "2027-01-11")).text("birthDate"))
        .isEqualTo("2027-01-11");
  }

  @Test
  void aValueThatIsStoredAlreadyStopsNoOtherChange() {
    Reply patient = clinic.patient(Map.of("name", "Pat Patient", "reference", "p-1"));
    sql.change(
        "update patient set birth_date = '2031-05-01', email = 'o..b@example.org' where id = ?",
        UUID.fromString(patient.text("id")));

    assertThat(patient.again().submit("update", Map.of("phone", "555")).expect(200).text("email"))
        .isEqualTo("o..b@example.org");
    ImportDesk.counted(desk.patients(desk.export(Paths.PATIENTS)), 0, 1, 0);
  }
}
