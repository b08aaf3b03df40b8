package dev.frontdesk.hypermedia.formats;

import static dev.frontdesk.hypermedia.Damage.SEED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.Damage;
import dev.frontdesk.hypermedia.ProblemException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MediaRangePropertyTest {
  private static final List<String> OFFERS = List.of("application/json", "text/html");

  @Property(seed = SEED, tries = 2000)
  void anyHeaderGivesAnOfferOrNone(@ForAll("headers") String header) {
    assertThat(MediaRange.best(header, OFFERS).stream()).isSubsetOf(OFFERS);
  }

  @Property(seed = SEED)
  void whatAParameterQuotesComesBackAndChoosesNothing(@ForAll("quotable") String text) {
    String range =
        "application/json;profile=\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";

    assertThat(MediaRange.parse(range).parameters())
        .containsOnlyKeys("profile")
        .containsValue(text);
    assertThat(MediaRange.best(range + ";q=0.5", OFFERS)).contains("application/json");
  }

  @Property(seed = SEED)
  void noQualityBeatsOne(@ForAll("qualities") String quality) {
    assertThat(MediaRange.best("text/html;q=" + quality + ", application/json", OFFERS))
        .contains("application/json");
  }

  @Property(seed = SEED)
  void aBodyInAnyCharsetIsReadOrIsTheCallersFault(
      @ForAll("charsets") String charset, @ForAll("bodies") String body, @ForAll boolean form) {
    String type =
        (form ? BodyParser.FORM_ENCODED : "application/vnd.api+json") + ";charset=" + charset;
    try {
      assertThat(BodyParser.read(type, body.getBytes(UTF_8)).isObject()).isTrue();
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type().status()).isIn(400, 415);
    }
  }

  @Example
  void aQuotationMarkThatIsNeverClosedHidesNothing() {
    assertThat(MediaRange.best("image/png;a=\"" + "=\\\"".repeat(500_000) + ",text/html", OFFERS))
        .contains("text/html");
  }

  @Provide
  Arbitrary<String> headers() {
    return Damage.to(
        List.of(
            "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
            "application/json; profile=\"a,b;c\"; q=0.5, text/*"),
        ",",
        ";",
        "=",
        "\"",
        "\\",
        "*",
        "/",
        ";q=",
        "=\"");
  }

  @Provide
  Arbitrary<String> quotable() {
    return Arbitraries.of(",text/html", ";q=0", ";", ",", "\"", "\\", "=", " ", "a")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> qualities() {
    return Damage.to(List.of("1", "0.5", "1.000", "Infinity", "NaN", "0x1p3"), "e9", "2", ".", "f");
  }

  @Provide
  Arbitrary<String> charsets() {
    return Arbitraries.oneOf(
        Arbitraries.of(Charset.availableCharsets().keySet()),
        Arbitraries.just("utf-8"),
        Damage.to(List.of("utf-8", "\"utf-16\""), "\"", ";"));
  }

  @Provide
  Arbitrary<String> bodies() {
    return Damage.to(
        List.of(
            "a=%C3%A4&a=1+2&b=%1B%24%29A",
            "{\"data\":{\"attributes\":{\"a\":[1e9]},\"relationships\":{\"b-c\":{\"data\":[{\"id\":1}]}}}}"),
        "[",
        "{\"a\":",
        "e9",
        "%",
        "%FF",
        "&a",
        "\\ud800",
        "-$");
  }
}
