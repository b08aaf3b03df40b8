package dev.frontdesk.hypermedia.messages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  private static final Language GERMAN = new Language("de");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de-AT,de;q=0.9,en;q=0.8 | de
          fr-FR, fr;q=0.9, es;q=0.5, en;q=0.4 | es
          en;q=0.2,DE-ch | de
          es-419 | es
          de;q=0,en;q=0.1 | en
          de;q=high,es | es
          de,es | de
          * |
          fr |
          ;;,, |
          """)
  void theBestLanguageThatIsSpokenIsChosen(String header, String code) {
    assertThat(Language.negotiate(header).map(Language::code)).isEqualTo(Optional.ofNullable(code));
  }

  @Test
  void whatIsKeptInAConstantIsStillSaidInEachLanguage() {
    Field<Boolean> flag =
        GERMAN.speak(() -> Field.optional("flag", Message.NONE, Values.flag(), ""));

    assertThat(flag.property().options()).extracting(Option::prompt).containsExactly("No", "Yes");
    assertThat(GERMAN.speak(flag::property).options())
        .containsExactly(new Option("Nein", "false"), new Option("Ja", "true"));
    assertThat(GERMAN.speak(Problems.NOT_FOUND::title)).isNotEqualTo(Problems.NOT_FOUND.title());
  }

  @Test
  void eachLanguageWritesItsOwnDates() {
    LocalDate date = LocalDate.of(2027, 3, 3);

    assertThat(Times.prompt(date)).isEqualTo("Wed 3 Mar 2027");
    assertThat(GERMAN.speak(() -> Times.prompt(date))).startsWith("Mi").contains("3. März 2027");
    assertThat(new Language("es").speak(() -> Times.prompt(date))).startsWith("mié");
  }
}
