package dev.frontdesk.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FrontdeskClientTest {
  private static final String HOME =
      """
      {'_links': {'oauth-metadata': {'href': '~/meta'}, 'list': {'href': '~/list{?from,limit}'}},
       '_unavailable': {'cancel': {'title': 'Cancel', 'reason': 'It is too late.'}},
       '_templates': {
        'save': {'method': 'POST', 'target': '~/save', 'properties': [
          {'name': 'version', 'type': 'hidden', 'value': '0'}, {'name': 'name', 'value': 'old'}]},
        'search': {'method': 'GET', 'target': '~/list', 'properties': [{'name': 'limit', 'value': '5'}]}}}
      """;
  private static final String GRANTS =
      "'grant_types_supported': ['password', 'refresh_token', 'client_credentials']";

  @AutoClose private final ScriptedServer server = new ScriptedServer().on("/", 200, HOME);
  @AutoClose private final ScriptedServer elsewhere = new ScriptedServer();
  private final FrontdeskClient client = FrontdeskClient.at(server.url());

  @Test
  void aFormGoesBackWithEveryValueThatItHolds() {
    server.on("/save", 201, "{}");
    client.home().submit("save", Map.of("name", List.of("a", 2)));
    assertThat(server.received("/save").get(0).body())
        .isEqualTo("{\"version\":\"0\",\"name\":[\"a\",\"2\"]}");
  }

  @Test
  void templatesAndSearchesAreEncodedOnce() {
    server.on("/list", 200, "{}");
    client.home().follow("list", Map.of("from", "10:00+01:00"));
    client.home().submit("search", Map.of("q", "a+b"));
    assertThat(server.received("/list"))
        .extracting(request -> request.uri().getRawQuery())
        .containsExactly("from=10%3A00%2B01%3A00", "limit=5&q=a%2Bb");
  }

  @Test
  void pagingEndsAtAnEmptyPageThoughItHasANextLink() {
    String page = "{'_links': {'next': {'href': '~/list'}}, '_embedded': {'item': [%s]}}";
    String item = "{'id': '%s', '_links': {'self': {'href': '~/item'}}}";
    server
        .on("/list", 200, page.formatted(item.formatted("a")))
        .on("/list", 200, page.formatted(item.formatted("b")))
        .on("/list", 200, page.formatted(""));
    assertThat(client.home().follow("list").items().map(Resource::id)).containsExactly("a", "b");
  }

  @Test
  void aMovedFormKeepsItsMethodBodyAndToken() {
    server.on("/save", 308, "", "Location: /moved").on("/moved", 201, "{}");
    assertThat(client.withToken("secret").home().submit("save").status()).isEqualTo(201);
    ScriptedServer.Received moved = server.received("/moved").get(0);
    assertThat(moved.method()).isEqualTo("POST");
    assertThat(moved.body()).isEqualTo(server.received("/save").get(0).body());
    assertThat(moved.headers().getFirst("Authorization")).isEqualTo("Bearer secret");
  }

  @Test
  void aRedirectLoopEnds() {
    server.on("/save", 308, "", "Location: /save");
    assertThatThrownBy(() -> client.home().submit("save"))
        .isInstanceOf(UnexpectedAnswerException.class)
        .hasMessageContaining("redirects");
  }

  @Test
  void theTokenGoesOnlyToTrustedOrigins() {
    server.on("/list", 308, "", "Location: " + elsewhere.url() + "/there");
    elsewhere.on("/there", 200, "{}");
    client.withToken("secret").home().follow("list");
    client.withToken("secret").trusting(elsewhere.url()).home().follow("list");
    assertThat(elsewhere.received("/there"))
        .extracting(request -> request.headers().getFirst("Authorization"))
        .containsExactly(null, "Bearer secret");
  }

  @Test
  void aPasswordDoesNotFollowARedirectToAnotherOrigin() {
    server
        .on("/meta", 200, "{'token_endpoint': '~/token', " + GRANTS + "}")
        .on("/token", 308, "", "Location: " + elsewhere.url() + "/token");
    assertThatThrownBy(() -> client.signIn("mary", "secret"))
        .isInstanceOf(SignInException.class)
        .hasMessageContaining("not told to trust");
    assertThat(elsewhere.received("/token")).isEmpty();
  }

  @Test
  void aRejectedTokenIsRefreshedAndTheRequestSentAgain() {
    server
        .on("/meta", 200, "{'token_endpoint': '~/token', " + GRANTS + "}")
        .on("/token", 200, "{'access_token': 'first', 'refresh_token': 'again'}")
        .on("/token", 200, "{'access_token': 'second'}")
        .on("/list", 401, "{'code': 'unauthenticated'}")
        .on("/list", 200, "{}");
    client.signIn("mary", "secret").home().follow("list");
    assertThat(server.received("/token").get(1).body().split("&", -1))
        .containsExactlyInAnyOrder(
            "refresh_token=again", "client_id=frontdesk-cli", "grant_type=refresh_token");
    assertThat(server.received("/list"))
        .extracting(request -> request.headers().getFirst("Authorization"))
        .containsExactly("Bearer first", "Bearer second");
  }

  @Test
  void aWriteIsRetriedUnderTheSameIdempotencyKey() {
    server
        .on("/save", 503, "{'code': 'service-unavailable'}", "Retry-After: 0")
        .on("/save", 201, "{}");
    assertThat(client.home().submit("save").status()).isEqualTo(201);
    List<String> keys =
        server.received("/save").stream()
            .map(request -> request.headers().getFirst("Idempotency-Key"))
            .toList();
    assertThat(keys).doesNotContainNull().containsExactly(keys.get(0), keys.get(0));
  }

  @Test
  void aWaitBeyondItsPatienceIsARefusal() {
    server.on(
        "/save", 429, "{'code': 'rate-limited', 'detail': 'Slow down.'}", "Retry-After: 3600");
    assertThatThrownBy(() -> client.home().submit("save"))
        .isInstanceOfSatisfying(
            RefusedException.class,
            refusal -> assertThat(refusal.code()).isEqualTo("rate-limited"));
    assertThat(server.received("/save")).hasSize(1);
  }

  @Test
  void aRetryDateCountsFromTheServersClock() {
    HttpHeaders headers =
        HttpHeaders.of(
            Map.of(
                "Date",
                List.of("Tue, 05 Jan 2027 10:00:00 GMT"),
                "Retry-After",
                List.of("Tue, 05 Jan 2027 10:00:07 GMT")),
            (name, value) -> true);
    assertThat(RetryAfter.of(headers)).contains(Duration.ofSeconds(7));
  }

  @Test
  void aWithheldFormGivesItsReason() {
    assertThatThrownBy(() -> client.home().submit("cancel"))
        .isInstanceOf(NotOfferedException.class)
        .hasMessageContaining("It is too late.");
  }

  @Test
  void aPageFromSomeOtherServerIsNamedAsSuch() {
    server.on("/list", 502, "<html>", "Content-Type: text/html");
    assertThatThrownBy(() -> client.home().follow("list"))
        .isInstanceOf(UnexpectedAnswerException.class)
        .hasMessageContaining("502 with text/html");
  }

  @Test
  void aServerThatNeverAnswersIsUnreachable() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      FrontdeskClient waiting =
          FrontdeskClient.at(URI.create("http://localhost:" + silent.getLocalPort()))
              .withTimeout(Duration.ofMillis(50));
      assertThatThrownBy(waiting::home)
          .isInstanceOf(UnreachableException.class)
          .hasMessageContaining("no answer");
    }
  }
}
