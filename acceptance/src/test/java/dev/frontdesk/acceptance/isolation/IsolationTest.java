package dev.frontdesk.acceptance.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tries every endpoint as every kind of caller. The tables are in {@code
 * src/test/resources/isolation}.
 */
class IsolationTest {
  private static final List<Integer> PAST_THE_GUARD_OF_A_WRITE = List.of(200, 409, 412, 422);

  private static Scene scene;
  private static Map<String, Endpoint> endpoints;
  private static Map<String, List<String>> rules;

  record Row(String operation, String subject, String rule) {}

  /** What one caller was answered, through the gateway or straight from the service. */
  private record Attempt(String caller, String route, RawAnswer answer) {
    String who() {
      return caller + " " + route;
    }
  }

  @BeforeAll
  static void open() {
    scene = Scene.shared();
    endpoints = Endpoint.served();
    rules =
        table("rules.txt")
            .collect(
                Collectors.toMap(cells -> cells.get(0), cells -> cells.subList(1, cells.size())));
  }

  static Stream<Row> rows() {
    return table("endpoints.txt").map(cells -> new Row(cells.get(0), cells.get(1), cells.get(2)));
  }

  static Stream<Row> readingRows() {
    return rows()
        .filter(
            row ->
                endpoints.containsKey(row.operation()) && endpoints.get(row.operation()).reads());
  }

  @Test
  void everyEndpointHasARowAndEveryRowAnEndpoint() {
    assertThat(rows().map(Row::operation).distinct())
        .as("the rows of isolation/endpoints.txt")
        .containsExactlyInAnyOrderElementsOf(endpoints.keySet());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachCallerGetsWhatTheRuleSays(Row row) {
    Endpoint endpoint = requireNonNull(endpoints.get(row.operation()), row.operation());
    String url = endpoint.url(scene.id(row.subject()));
    List<String> callers = scene.callerNames();
    List<String> expected = rules.get(row.rule());
    assertThat(expected).as(row.rule()).hasSameSizeAs(callers);

    List<String> wrong = new ArrayList<>();
    for (Attempt attempt : attempts(endpoint, url, callers)) {
      String caller = attempt.caller();
      RawAnswer answer = attempt.answer();
      if (!outcome(endpoint, answer).equals(expected.get(callers.indexOf(caller)))) {
        wrong.add(attempt.who() + " got " + answer.status());
      }
      if (Scene.OUTSIDERS.contains(caller)) {
        scene.leaks(url, answer).forEach(secret -> wrong.add(attempt.who() + " saw " + secret));
      }
      if (caller.equals(Scene.READER)
          && !row.rule().equals("ignores-token")
          && offersAWrite(answer)) {
        wrong.add(attempt.who() + " was offered a form that writes");
      }
    }
    assertThat(wrong).as("%s %s", endpoint.method(), endpoint.path()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("readingRows")
  void noFilterOrEmbedShowsAnOutsiderAnythingPrivate(Row row) {
    Endpoint endpoint = endpoints.get(row.operation());
    List<String> wrong = new ArrayList<>();
    for (String url : variants(endpoint, endpoint.url(scene.id(row.subject())))) {
      for (Attempt attempt : attempts(endpoint, url, Scene.OUTSIDERS)) {
        int status = attempt.answer().status();
        List<String> leaks = scene.leaks(url, attempt.answer());
        if (status >= 500 || !leaks.isEmpty()) {
          wrong.add(attempt.who() + " at " + url + ": " + status + " " + leaks);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "getBookings,-",
    "getPatients,-",
    "getWaitlist,-",
    "getAccounts,-",
    "getClients,-",
    "getEvents,-",
    "getWebhooks,-",
    "getTask,task",
    "getSchedule,doctor",
    "getClinic,clinic",
    "getRoom,room",
    "getSeries,series",
    "getGroup,group",
    "getHistory,booking"
  })
  void whatOutsidersMustNotSeeIsThereForAnAdmin(String operation, String subject) {
    String url = endpoints.get(operation).url(scene.id(subject));

    assertThat(scene.leaks(url, scene.as("admin", RawRequest.to(URI.create(url))).send()))
        .isNotEmpty();
  }

  /**
   * Reads are sent all at once. Writes go one by one, since one may change the next one's answer.
   */
  private static List<Attempt> attempts(Endpoint endpoint, String url, List<String> callers) {
    List<CompletableFuture<Attempt>> underWay = new ArrayList<>();
    for (String caller : callers) {
      endpoint
          .requests(url)
          .forEach(
              (route, request) -> {
                RawRequest signed = scene.as(caller, request);
                CompletableFuture<RawAnswer> answer =
                    endpoint.reads()
                        ? signed.start()
                        : CompletableFuture.completedFuture(signed.send());
                underWay.add(answer.thenApply(got -> new Attempt(caller, route, got)));
              });
    }
    return underWay.stream().map(CompletableFuture::join).toList();
  }

  /**
   * The URL with each filter that can name something of the clinic, and with each relation that can
   * be embedded.
   */
  private static List<String> variants(Endpoint endpoint, String url) {
    List<String> variants = new ArrayList<>();
    for (String name : endpoint.queryParameters()) {
      scene
          .find(name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
          .ifPresent(id -> variants.add(url + "?" + name + "=" + id));
      if (name.equals("q")) {
        variants.add(url + "?q=" + Scene.MARK.substring(1));
      }
      if (name.equals("embed")) {
        embeddable(url).forEach(relation -> variants.add(url + "?embed=" + relation));
      }
    }
    return variants;
  }

  /** The refusal of an unknown relation lists those that there are. */
  private static List<String> embeddable(String url) {
    return Stream.of("admin", "owner", "staff")
        .map(caller -> scene.as(caller, RawRequest.to(URI.create(url + "?embed=unknown"))).send())
        .filter(answer -> answer.status() == 400)
        .findFirst()
        .map(answer -> answer.problem().errors().get(0).detail().split(": ", 2))
        .map(
            parts ->
                parts.length == 2
                    ? List.of(parts[1].replace(".", "").split(", ", -1))
                    : List.<String>of())
        .orElseThrow(
            () -> new AssertionError(url + " takes embed, but did not refuse an unknown relation"));
  }

  private static String outcome(Endpoint endpoint, RawAnswer answer) {
    if (endpoint.takesAFile()) {
      // Its fields are in the query, so the made-up clinic that stops it gives 400.
      return answer.code().equals("invalid-query") ? "yes" : Integer.toString(answer.status());
    }
    boolean passed =
        endpoint.reads()
            ? answer.status() == 200
            : PAST_THE_GUARD_OF_A_WRITE.contains(answer.status());
    return passed ? "yes" : Integer.toString(answer.status());
  }

  private static boolean offersAWrite(RawAnswer answer) {
    return answer.header("Content-Type").contains("hal-forms")
        && answer.json().findValues("_templates").stream()
            .flatMap(JsonNode::valueStream)
            .anyMatch(form -> !form.path("method").asText().equals("GET"));
  }

  static Stream<List<String>> table(String name) {
    try (InputStream source = IsolationTest.class.getResourceAsStream("/isolation/" + name)) {
      return new String(source.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.strip().split("\\s+", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
