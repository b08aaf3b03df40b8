package dev.frontdesk.hypermedia.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Message;
import java.net.URLEncoder;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a caller sends is read or refused. Any other exception would be a 500. */
class FormReadingPropertyTest {
  private static final String SEED = "20270105";
  private static final List<ValueType<?>> TYPES =
      List.of(
          Values.text(20),
          Values.lines(20),
          Values.password(20),
          Values.email(),
          Values.id(),
          Values.number(-5, 500),
          Values.position(),
          Values.flag(),
          Values.choice(
              List.of(DayOfWeek.values()), day -> new Option(day.name(), Values.word(day))),
          Values.listOf(Values.number(0, 9)),
          Times.moment(),
          Times.date(),
          Times.timeOfDay(),
          Times.zone());
  private static final List<String> GOOD =
      List.of(
          "2027-03-28T02:30:00.5+01:00",
          "2027-01-05",
          "24:00",
          "a@example.org",
          "0199c82c-c000-7000-8000-000000000000",
          "Europe/London",
          "30.0",
          "1,2",
          "true",
          "monday");

  @Property(seed = SEED, tries = 5000)
  void aValueIsRefusedByNameOrSurvivesBeingWrittenAndReadAgain(
      @ForAll("types") ValueType<?> type, @ForAll("values") JsonNode value) {
    check(Field.optional("x", Message.literal("X"), type, "Anything."), value);
  }

  @Property(seed = SEED, tries = 5000)
  void aBodyIsReadOrIsTheCallersFault(
      @ForAll("contentTypes") String type, @ForAll("bodies") byte[] body) {
    try {
      assertThat(BodyParser.read(type, body).isObject()).isTrue();
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type().status()).isIn(400, 415);
    }
  }

  @Property(seed = SEED)
  void anyTextSurvivesFormEncoding(@ForAll("texts") String text) {
    assertThat(BodyParser.query("x=" + URLEncoder.encode(text, UTF_8)).path("x").asText())
        .isEqualTo(new String(text.getBytes(UTF_8), UTF_8));
  }

  @Property(seed = SEED)
  void anAcceptThatEndsInAWildcardNeverBreaksNegotiation(@ForAll("texts") String text) {
    assertThat(Format.negotiate("image/png;q=" + text.replace(",", "") + ",*/*"))
        .contains(Format.HAL_FORMS);
  }

  private static <T> void check(Field<T> field, JsonNode value) {
    Optional<T> read;
    try {
      read = read(field, value);
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().errors()).extracting(FieldError::field).containsExactly("x");
      return;
    }
    read.filter(taken -> !taken.equals(List.of()))
        .ifPresent(taken -> assertThat(read(field, field.write(taken))).contains(taken));
  }

  private static <T> Optional<T> read(Field<T> field, JsonNode value) {
    return Submission.ofForm(List.of(field), Json.object().set("x", value)).find(field);
  }

  @Provide
  Arbitrary<ValueType<?>> types() {
    return Arbitraries.of(TYPES);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(30), Arbitraries.of(GOOD), damaged(GOOD));
  }

  @Provide
  Arbitrary<JsonNode> values() {
    Arbitrary<JsonNode> text = texts().map(TextNode::valueOf);
    Arbitrary<JsonNode> other =
        Arbitraries.oneOf(
            Arbitraries.bigDecimals().map(number -> Json.object().numberNode(number)),
            Arbitraries.longs().map(LongNode::valueOf),
            Arbitraries.<JsonNode>of(
                NullNode.getInstance(), BooleanNode.TRUE, Json.object(), Json.array()));
    return Arbitraries.oneOf(
        text,
        text,
        other,
        Arbitraries.oneOf(text, other).list().ofMaxSize(3).map(each -> Json.array().addAll(each)));
  }

  @Provide
  Arbitrary<String> contentTypes() {
    return Arbitraries.oneOf(
        Arbitraries.of(BodyParser.MEDIA_TYPES),
        damaged(
            List.of(
                "application/json;charset=utf-8",
                BodyParser.FORM_ENCODED + "; charset=\"utf-16\"")));
  }

  @Provide
  Arbitrary<byte[]> bodies() {
    List<String> good =
        List.of(
            "{\"a\":[1e9,\"\\u00e4\",null]}",
            "a=%C3%A4&a=1+2&b",
            "{\"data\":{\"attributes\":{\"a\":1},\"relationships\":{\"b-c\":{\"data\":[{\"id\":1}]},\"d\":{\"data\":7}}}}");
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class).ofMaxSize(40),
        damaged(good).map(text -> text.getBytes(UTF_8)));
  }

  /** Good input with one place changed, which gets much further into a parser than noise does. */
  private static Arbitrary<String> damaged(List<String> good) {
    return Arbitraries.of(good)
        .flatMap(
            text ->
                Arbitraries.integers()
                    .between(0, text.length() - 1)
                    .flatMap(
                        at ->
                            Arbitraries.strings()
                                .withChars("09%{}[]\",:.+-eT \0ä")
                                .ofMaxLength(3)
                                .map(
                                    damage ->
                                        text.substring(0, at) + damage + text.substring(at + 1))));
  }
}
