package dev.frontdesk.acceptance.routing;

import static dev.frontdesk.acceptance.harness.RouteChanges.upstream;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FailoverTest {
  private static final int NEARLY_ALL = 1_000_000_000;

  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final ObjectNode real =
      upstream(Frontdesk.system().replicas(Service.BOOKING).get(1).url(), "stable", 1);

  @Test
  void aWriteThatCouldNotBeSentGoesToTheNextUpstream() throws IOException {
    RawRequest write = firstStep();
    try (NewerBuild newer = new NewerBuild()) {
      routes.upstreams(Service.BOOKING, upstream(newer.url(), "canary", NEARLY_ALL), real);
      awaitCanary(newer);
    }

    assertThat(write.send().status()).isEqualTo(200);
  }

  @Test
  void ofTheRequestsThatWereSentOnlyReadsAreRepeated() throws IOException {
    RawRequest write = firstStep();
    try (NewerBuild newer = new NewerBuild()) {
      routes.upstreams(Service.BOOKING, upstream(newer.url(), "canary", NEARLY_ALL), real);
      awaitCanary(newer);
      newer.crashing = true;

      assertThat(read().send().status()).isEqualTo(200);
      assertThat(newer.requestsDropped).hasValue(1);
      assertThat(write.send().code()).isEqualTo("service-unavailable");
      assertThat(newer.requestsDropped).hasValue(2);
    }
  }

  @Test
  void withAServiceDownTheRootStillAnswersAndItsRoutesSayWhenToRetry() throws IOException {
    List<RawRequest> requests = List.of(read(), firstStep());
    try (Socket unheard = reservedPort()) {
      routes.upstreams(Service.BOOKING, upstream(url(unheard), "default", 1));

      for (RawAnswer answer : RawRequest.atOnce(requests)) {
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.header("Retry-After")).isEqualTo("1");
      }
      Resource home = Frontdesk.operator().home();
      assertThat(home.document().unavailable()).containsKeys("start-booking", "bookings");
      assertThat(home.hasLink("bookings")).isFalse();
      assertThat(home.follow("clinics").status()).isEqualTo(200);
      routes.undo();
      TestClinic.eventually(
          () -> assertThat(Frontdesk.operator().home().hasLink("bookings")).isTrue());
    }
  }

  private static void awaitCanary(NewerBuild newer) {
    newer.awaitHeard();
    TestClinic.eventually(() -> assertThat(read().send().header(NewerBuild.MARK)).isNotEmpty());
  }

  private static RawRequest read() {
    return RawRequest.to(URI.create(Frontdesk.operator().home().link("bookings").href()))
        .as(Frontdesk.operator());
  }

  private static RawRequest firstStep() {
    return RawRequest.submitting(
            Frontdesk.operator().home().follow("start-booking").form(Question.FORM), Map.of())
        .as(Frontdesk.operator());
  }

  /** A port that refuses connections, and that nothing else can take meanwhile. */
  private static Socket reservedPort() throws IOException {
    Socket socket = new Socket();
    socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    return socket;
  }

  private static URI url(Socket socket) {
    return URI.create("http://127.0.0.1:" + socket.getLocalPort());
  }
}
