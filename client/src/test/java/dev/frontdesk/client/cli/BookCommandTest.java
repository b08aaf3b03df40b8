package dev.frontdesk.client.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.client.ScriptedServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookCommandTest {
  private static final String BOOKING =
      """
      {'status': 'booked', 'start': '2027-01-05T10:15:00Z', 'visitTypeName': 'Check', 'patientName': 'Mary',
       'doctorName': 'Jane\\u001b[2J\\u009b', '_links': {'self': {'href': '~/booking'}}}
      """;

  @AutoClose
  private final ScriptedServer server =
      new ScriptedServer()
          .on(
              "/",
              200,
              "{'_links': {'start-booking': {'href': '~/start'}, 'oauth-metadata': {'href':"
                  + " '~/meta'}}}")
          .on("/meta", 200, "{'grant_types_supported': ['client_credentials']}")
          .on("/start", 200, "{" + offering("nine", "ten") + "}")
          .on("/later", 200, "{" + offering("two", "three") + "}");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aPersonChoosesByNumberAndCanAskForLaterTimes() {
    server.on("/answer", 201, BOOKING);
    assertThat(book("l\n7\n2\nA cough\n", "--token", "t")).isZero();
    assertThat(err.toString())
        .contains("1  At nine", "l  Later times", "2  At three", "from 1 to 2");
    assertThat(sent())
        .singleElement()
        .asString()
        .contains("\"conversation\":\"sealed\"", "\"slot\":\"three\"", "\"reason\":\"A cough\"");
  }

  @Test
  void onlyTheRefusedAnswerIsAskedAgain() {
    server.on("/answer", 422, refusalOf("reason")).on("/answer", 201, BOOKING);
    assertThat(book("2\nA long story\nl\n", "--token", "t")).isZero();
    assertThat(err.toString()).containsOnlyOnce("2  At ten").containsOnlyOnce("Later times");
    assertThat(sent().get(1)).contains("\"slot\":\"ten\"", "\"reason\":\"l\"");
  }

  @Test
  void aReasonIsKeptWhenItsTimeIsRefused() {
    server.on("/answer", 422, refusalOf("slot")).on("/answer", 201, BOOKING);
    assertThat(book("noon\nA cough\n1\n", "--token", "t")).isZero();
    assertThat(sent().get(1)).contains("\"slot\":\"nine\"", "\"reason\":\"A cough\"");
  }

  @Test
  void nothingThatItPrintsCanSteerTheTerminal() {
    server.on("/answer", 201, BOOKING);
    book("", "--token", "t", "--first");
    assertThat(out.toString())
        .startsWith("booked: Check for Mary with Jane[2J, Tue 5 Jan 2027, 10:15");
    book("", "--token", "t", "--first", "--json");
    assertThat(out.toString()).contains("\\u009B").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
  }

  @Test
  void firstTakesAnotherTimeWhenItsChoiceHasGone() {
    server
        .on("/answer", 409, "{'code': 'slot-taken', " + offering("nine", "ten") + "}")
        .on("/answer", 201, BOOKING);
    assertThat(book("", "--token", "t", "--first")).isZero();
    assertThat(sent().get(1)).contains("\"slot\":\"ten\"");
  }

  @Test
  void aTimeThatWasSetIsNeverSwappedForAnother() {
    server.on(
        "/answer",
        409,
        "{'code': 'slot-taken', 'detail': 'Gone.', " + offering("ten", "eleven") + "}");
    assertThat(book("", "--token", "t", "--first", "--set", "slot=nine")).isEqualTo(1);
    assertThat(sent()).hasSize(1);
    assertThat(err.toString()).isEqualTo("Gone. (slot-taken)\n");
  }

  @Test
  void aScriptIsToldWhichAnswerIsMissing() {
    assertThat(book("1\n", "--token", "t", "--set", "reason=Cough")).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains("--set slot=nine");
    assertThat(sent()).isEmpty();
  }

  @Test
  void anAnswerThatNobodyAskedForIsPointedOut() {
    server.on("/answer", 201, BOOKING);
    book("", "--token", "t", "--first", "--set", "docter=jane");
    assertThat(err.toString()).contains("never asked for \"docter\"");
  }

  @Test
  void withoutThePasswordGrantItAsksForAToken() {
    assertThat(book("", "--username", "mary")).isEqualTo(3);
    assertThat(err.toString()).hasLineCount(1).contains("--token");
  }

  @Test
  void anUnreachableServerIsOneLine() throws IOException {
    try (Socket notListening = new Socket()) {
      notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      assertThat(book("", "--url", "http://localhost:" + notListening.getLocalPort())).isEqualTo(4);
    }
    assertThat(err.toString()).hasLineCount(1).startsWith("Cannot reach http://localhost:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--url=nonsense", "--set=nonsense", "--token=non sense", "--nonsense"})
  void aMistakeInTheOptionsIsOneLine(String option) {
    assertThat(book("", option)).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1);
  }

  private int book(String input, String... options) {
    Terminal terminal =
        new Terminal(
            new BufferedReader(new StringReader(input)),
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            null,
            Map.of("FRONTDESK_URL", server.url().toString(), "HOME", "target"));
    return CommandLineClient.run(
        terminal, Stream.concat(Stream.of("book"), Stream.of(options)).toArray(String[]::new));
  }

  private List<String> sent() {
    return server.received("/answer").stream().map(ScriptedServer.Received::body).toList();
  }

  private static String refusalOf(String field) {
    return "{'code': 'invalid-fields', 'detail': 'No.', 'errors': [{'pointer': '/%s', 'detail': 'No.'}]}"
        .formatted(field);
  }

  private static String offering(String first, String second) {
    return """
    '_links': {'next': {'href': '~/later'}},
    '_templates': {'required-fields': {'method': 'POST', 'target': '~/answer', 'properties': [
      {'name': 'conversation', 'type': 'hidden', 'readOnly': true, 'value': 'sealed'},
      {'name': 'slot', 'prompt': 'Time', 'required': true, 'options': {'maxItems': 1, 'inline': [
        {'prompt': 'At %1$s', 'value': '%1$s'}, {'prompt': 'At %2$s', 'value': '%2$s'}]}},
      {'name': 'reason', 'prompt': 'Reason'}]}}
    """
        .formatted(first, second);
  }
}
