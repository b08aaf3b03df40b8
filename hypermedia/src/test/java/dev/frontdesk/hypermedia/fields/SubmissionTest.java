package dev.frontdesk.hypermedia.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Message;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionTest {
  private static final Field<String> NAME =
      Field.required("name", Message.literal("Name"), Values.text(5), "A name.");
  private static final Field<Integer> MINUTES =
      Field.optional("minutes", Message.literal("Minutes"), Values.number(5, 60), "A length.")
          .byDefault(15);
  private static final Field<List<DayOfWeek>> DAYS =
      Field.optional(
          "days",
          Message.literal("Days"),
          Values.listOf(
              Values.choice(
                  List.of(DayOfWeek.values()), day -> new Option(day.name(), Values.word(day)))),
          "Some days.");
  private static final List<Field<?>> FIELDS = List.of(NAME, MINUTES, DAYS);

  @ParameterizedTest
  @ValueSource(strings = {"30", "30.0", "\"30\"", "\" +30 \"", "[30]"})
  void aNumberHasManySpellings(String thirty) {
    assertThat(read("{\"name\": \"Ann\", \"minutes\": " + thirty + "}").get(MINUTES)).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "61", "30.5", "1e999999999", "4294967326", "true", "[30, 30]", "{}"})
  void aNumberIsNeverRoundedOrWrapped(String wrong) {
    assertThatThrownBy(() -> read("{\"name\": \"Ann\", \"minutes\": " + wrong + "}"))
        .hasMessageContaining("minutes: Give");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"MONDAY, friday\"", "[\"\", \"Monday\", \"friday\", \"monday\"]"})
  void aListIsAnArrayOrTextWithCommas(String days) {
    assertThat(read("{\"name\": \"Ann\", \"days\": " + days + "}").get(DAYS))
        .containsExactly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
  }

  @Test
  void aLengthCountsCharactersAndNotTheirUnits() {
    assertThat(read("{\"name\": \" 𠮷𠮷𠮷𠮷𠮷 \"}").get(NAME)).isEqualTo("𠮷".repeat(5));
    assertThatThrownBy(() -> read("{\"name\": \"Annika\"}"))
        .hasMessageContaining("at most 5 characters");
  }

  @Test
  void allBadFieldsAreReportedTogether() {
    assertThatThrownBy(() -> read("{\"name\": \" \", \"minutes\": 0, \"days\": \"someday\"}"))
        .hasMessageContainingAll(
            "name: This field is required",
            "minutes: Give a whole number from 5 to 60",
            "days: Give one of: monday");
  }

  @Test
  void anUpdateKeepsWhatIsLeftOutAndClearsWhatIsBlank() {
    Submission update =
        Submission.ofUpdate(
            FIELDS,
            members("{\"days\": \"\"}"),
            members("{\"name\": \"Ann\", \"minutes\": 20, \"days\": [\"monday\"]}"));

    assertThat(update.get(NAME)).isEqualTo("Ann");
    assertThat(update.get(MINUTES)).isEqualTo(20);
    assertThat(update.find(DAYS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                           | Ada  King | King
          {"name": "Ada van Byron"}                    | Ada van Byron | Byron
          {"lastName": "van Byron"}                    | Ada van Byron | van Byron
          {"name": "Someone Else", "lastName": "Noel"} | Ada Noel  | Noel
          """)
  void theSpellingOfANameThatChangedWins(String sent, String name, String lastName) {
    PersonName stored = PersonName.whole("Ada  King");
    ObjectNode present =
        Json.object()
            .put("name", stored.name())
            .put("firstName", stored.firstName())
            .put("lastName", stored.lastName());

    PersonName updated =
        stored.updatedBy(
            Submission.ofUpdate(
                List.of(PersonName.NAME, PersonName.FIRST_NAME, PersonName.LAST_NAME),
                members(sent),
                present));

    assertThat(List.of(updated.name(), updated.lastName())).containsExactly(name, lastName);
  }

  private static Submission read(String json) {
    return Submission.ofForm(FIELDS, members(json));
  }

  private static ObjectNode members(String json) {
    return BodyParser.read(Form.JSON, json.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "van der Berg, Anna Maria|Anna Maria|van der Berg",
        "Doe,Ann|Ann|Doe",
        "Ann Doe, MD|Ann|Doe"
      })
  void aNameWithACommaHasItsLastNameFirstUnlessADegreeFollows(
      String name, String first, String last) {
    assertThat(PersonName.whole(name)).isEqualTo(new PersonName(name, first, last));
  }
}
