package dev.frontdesk.hypermedia.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.hypermedia.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/x-www-form-urlencoded                  | a=1&a=2&b&&c=x%3Dy+%2B%24   | {"a":["1","2"],"b":"","c":"x=y +$"}
          application/x-www-form-urlencoded;charset=latin1   | a=%E4                       | {"a":"ä"}
          application/x-www-form-urlencoded                  | {"a": 1}                    | {"a":1}
                                                             | {"a": 1}                    | {"a":1}
          application/vnd.api+json                           | {"a": 1}                    | {"a":1}
          application/vnd.api+json | {"data": {"attributes": {"a": 1}, "relationships": {"visit-type": {"data": {"id": "x"}}, "up": {}}}} | {"visitType":"x","a":1}
          application/vnd.api+json | {"data": {"relationships": {"one": {"data": null}, "many": {"data": [{"id": "x"}]}}}}               | {"one":null,"many":["x"]}
          """)
  void eachEncodingGivesFlatMembers(String type, String body, String members) {
    assertThat(BodyParser.read(type, body.getBytes(UTF_8))).hasToString(members);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/json                    | {"a": }      | line 1, column 7
          application/json                    | {} {}        | not valid JSON
          application/json                    | [1]          | Send a JSON object
          application/json;charset=klingon    | {}           | charset is not known
          application/x-www-form-urlencoded   | a=100%       | two hexadecimal digits
          application/x-www-form-urlencoded   | a=%4%41      | two hexadecimal digits
          application/x-www-form-urlencoded   | a=%E4        | not valid UTF-8
          application/vnd.api+json            | {"data": []} | data must be an object
          text/plain                          | a            | application/json
          """)
  void whatCannotBeReadIsRefusedWithItsCause(String type, String body, String cause) {
    assertThatThrownBy(() -> BodyParser.read(type, body.getBytes(UTF_8)))
        .isInstanceOf(ProblemException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBodyOfNothingButEscapesIsRead() {
    assertThat(BodyParser.query("a=" + "%41".repeat(300_000)).path("a").asText())
        .isEqualTo("A".repeat(300_000));
  }
}
