package dev.frontdesk.acceptance.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code ./frontdesk book} with series, rooms, groups and squeeze-ins. */
class BookSeriesTest {
  private final TestClinic clinic =
      TestClinic.open(
          Map.of("timeZone", "UTC", "allowSqueezeIn", true), Map.of("allowSeries", "staff"));
  private final Resource doctor = clinic.doctor("09:00", "12:00");
  private final Resource patient = clinic.patient();
  private final Map<String, String> environment =
      Map.of(
          "FRONTDESK_URL",
          Frontdesk.url().toString(),
          "FRONTDESK_TOKEN",
          clinic.staff().accessToken().orElseThrow());

  @Test
  void aScriptIsToldEachClashAndMaySkipThem() {
    clinic.book(clinic.patient(), doctor, clinic.at("10:00").plusWeeks(2));

    Command preview = Command.run(environment, book("--repeat=3", "--every-weeks=2", "--preview"));
    assertThat(preview.exitCode()).as("%s", preview).isZero();
    assertThat(preview.out()).hasLineCount(3).containsOnlyOnce("not free");

    Command refused = Command.run(environment, book("--repeat=3", "--every-weeks=2"));
    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err())
        .hasLineCount(2)
        .contains("10:00 (+00:00)  not free")
        .endsWith("(series-clash)\n");
    assertThat(patient.follow("bookings").items()).isEmpty();

    Command skipping =
        Command.run(environment, book("--repeat=3", "--every-weeks=2", "--skip-clashes"));
    assertThat(skipping.out())
        .as("%s", skipping)
        .startsWith("booked: ")
        .containsOnlyOnce("skipped");
    assertThat(patient.follow("bookings").items()).hasSize(2);
  }

  @Test
  void aPersonSeesTheDatesAndTheWarningFirst() {
    try (Command series = Command.onTerminal(environment, book("--repeat=2"))) {
      TestClinic.eventually(
          () -> assertThat(series.out()).containsSubsequence("free", "free", "Book all 2 visits?"));
      assertThat(patient.follow("bookings").items()).isEmpty();
      assertThat(series.answer("(y/N): ", "y").exitCode()).as("%s", series).isZero();
    }
    assertThat(patient.follow("bookings").items()).hasSize(2);

    try (Command squeeze =
        Command.onTerminal(
            environment, book(clinic.patient(), clinic.visitType(), "--squeeze-in"))) {
      assertThat(squeeze.answer("Squeeze it in? (y/N): ", "y").exitCode())
          .as("%s", squeeze)
          .isZero();
      assertThat(squeeze.out())
          .containsSubsequence("books the doctor twice", "booked: ", "Squeezed in");
    }
  }

  @Test
  void aScriptThatTypesItsAnswersIsAskedNothingNew() {
    Command book =
        Command.start(environment, "book").type(patient.text("reference") + "\n1\n9\nA cough\n");

    assertThat(book.exitCode()).as("%s", book).isZero();
    assertThat(book.err()).containsOnlyOnce("(optional)").endsWith("(optional): \n");
    assertThat(book.out()).hasLineCount(2);
  }

  @Test
  void aSeatNamesItsRoomAndTheSeatsLeftAndIsNeverBookedInPlaceOfASeries() {
    clinic.resource().follow("rooms").submit("create", Map.of("name", "The hall", "kind", "hall"));
    Resource group = clinic.addVisitType(Map.of("capacity", 5, "needs", "hall"));
    // Until booking has heard of it, the conversation would fill in the only type that it knows.
    TestClinic.eventually(
        () ->
            assertThat(
                    clinic
                        .staff()
                        .get(doctor.url())
                        .follow("start-booking")
                        .form(Question.FORM)
                        .property("visitType")
                        .orElseThrow()
                        .options())
                .hasSize(2));

    Command series = Command.run(environment, book(patient, group, "--repeat=2"));
    assertThat(series.exitCode()).isEqualTo(1);
    assertThat(series.err()).contains("cannot book this kind of visit as a series");

    Command seat = Command.run(environment, book(patient, group));
    assertThat(seat.out()).as("%s", seat).contains("Room: The hall", "Seats left: 4 of 5");
  }

  @Test
  void aScriptIsToldWhyThereIsNoTimeToChoose() {
    Resource therapy = clinic.addVisitType(Map.of("needs", List.of("gym")));
    Resource later = clinic.doctor("09:00", "12:00");

    Command book =
        Command.run(
            environment,
            "book",
            "--first",
            "--set=patient=" + patient.id(),
            "--set=doctor=" + later.id(),
            "--set=visitType=" + therapy.id());

    assertThat(book.exitCode()).isEqualTo(2);
    assertThat(book.err()).contains("no room in use");
  }

  private String[] book(String... options) {
    return book(patient, clinic.visitType(), options);
  }

  private String[] book(Resource who, Resource type, String... options) {
    return Stream.concat(
            Stream.of(
                "book",
                "--set=patient=" + who.id(),
                "--set=doctor=" + doctor.id(),
                "--set=visitType=" + type.id(),
                "--set=slot=" + clinic.day() + "T10:00:00"),
            Stream.of(options))
        .toArray(String[]::new);
  }
}
