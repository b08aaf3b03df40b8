package dev.frontdesk.acceptance.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RateLimitTest {
  private static final int LIMIT = 5;

  @RegisterExtension final RouteChanges routes = new RouteChanges();

  @Test
  void aCallerThatLoopsIsStoppedAndOthersAreNot() {
    FrontdeskClient looping = TestAccount.register().client();
    FrontdeskClient other = TestAccount.register().client();
    URI bookings = URI.create(looping.home().link("bookings").href());
    limit();

    RawAnswer first = RawRequest.to(bookings).as(looping).send();
    List<RawAnswer> rest =
        RawRequest.atOnce(
            Stream.generate(() -> RawRequest.to(bookings).as(looping)).limit(2 * LIMIT).toList());

    assertThat(first.header("RateLimit-Policy")).isEqualTo("\"default\";q=5;w=60");
    assertThat(first.header("RateLimit")).isEqualTo("\"default\";r=4;t=60");
    assertThat(rest).filteredOn(answer -> answer.status() == 200).hasSize(LIMIT - 1);
    assertThat(rest)
        .filteredOn(answer -> answer.status() == 429)
        .hasSize(LIMIT + 1)
        .allSatisfy(
            answer -> {
              assertThat(answer.code()).isEqualTo("rate-limited");
              assertThat(answer.header("RateLimit"))
                  .isEqualTo("\"default\";r=0;t=" + answer.header("Retry-After"));
            });
    assertThat(RawRequest.to(bookings).as(other).send().status()).isEqualTo(200);
  }

  @Test
  void withoutAGoodTokenItCountsByTheAddressThatATrustedProxyGives() {
    limit();

    for (int sent = 0; sent < LIMIT; sent++) {
      assertThat(
              from("192.0.2." + sent + ", 198.51.100.1")
                  .header("Authorization", "Bearer made-up-" + sent)
                  .send()
                  .status())
          .isEqualTo(401);
    }

    assertThat(from("198.51.100.1").send().status()).isEqualTo(429);
    assertThat(from("198.51.100.2").send().status()).isEqualTo(200);
  }

  @Test
  void aPageCountsForItsBrowsersAddressAndNotForTheGateways() {
    limit();
    RawRequest page = from("198.51.100.4").accept("text/html, application/xhtml+xml");

    assertThat(Stream.generate(page::send).limit(LIMIT).map(RawAnswer::status)).containsOnly(200);
    assertThat(
            Stream.generate(page::send)
                .limit(20 * LIMIT)
                .anyMatch(answer -> answer.status() == 429))
        .isTrue();

    assertThat(from("198.51.100.5").accept("text/html, application/xhtml+xml").send().status())
        .isEqualTo(200);
  }

  @Test
  void aFormFromAPageCountsInFullAndWithTheCallersOtherRequests() {
    URI register =
        URI.create(Frontdesk.anonymous().home().follow("register").form("register").target());
    limit();
    RawRequest form =
        RawRequest.to(register)
            .header("X-Forwarded-For", "198.51.100.6")
            .header("Cookie", "any=1")
            .accept("text/html")
            .body("POST", BodyParser.FORM_ENCODED, "username=x".getBytes(UTF_8));

    assertThat(from("198.51.100.6").send().status()).isEqualTo(200);
    assertThat(Stream.generate(form::send).limit(LIMIT).map(RawAnswer::status))
        .containsExactly(422, 422, 422, 422, 429);
    assertThat(form.send().header("Retry-After")).matches("\\d+");
  }

  @Test
  void readingJsonAsAPageGainsNothing() {
    limit();
    RawRequest json =
        RawRequest.to(Frontdesk.url().resolve("/?_view=json"))
            .header("X-Forwarded-For", "198.51.100.7")
            .accept("text/html, application/xhtml+xml");

    assertThat(Stream.generate(json::send).limit(LIMIT + 1).map(RawAnswer::status))
        .containsExactly(200, 200, 200, 200, 200, 429);
  }

  @Test
  void badAccessKeysAreLimitedToo() {
    limit();

    for (int sent = 0; sent < LIMIT; sent++) {
      assertThat(from("198.51.100.3").header("X-Access-Key", "made-up").send().status())
          .isEqualTo(401);
    }

    assertThat(from("198.51.100.3").header("X-Access-Key", "made-up").send().status())
        .isEqualTo(429);
    assertThat(from("198.51.100.3").send().status()).isEqualTo(200);
  }

  @Test
  void aBurstOfBadAccessKeysIsLimitedAndGoodOnesDoNotCountAsBad() {
    String good =
        TestClinic.open()
            .staff()
            .home()
            .follow("my-account")
            .follow("access-keys")
            .submit("create")
            .text("accessKey");
    limit();
    assertThat(from("198.51.100.8").header("X-Access-Key", good).send().status()).isEqualTo(200);

    List<RawAnswer> burst =
        RawRequest.atOnce(
            Stream.generate(() -> from("198.51.100.8").header("X-Access-Key", "made-up"))
                .limit(6 * LIMIT)
                .toList());

    assertThat(burst).filteredOn(answer -> answer.status() == 401).hasSize(LIMIT);
  }

  @Test
  void theServicesOwnCallsAreNeverLimited() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    Resource booking = clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    limit();

    // Each of these makes booking call scheduling with the caller's token.
    for (int sent = 0; sent < LIMIT; sent++) {
      RawAnswer answer =
          RawRequest.to(URI.create(booking.url() + "?embed=doctor")).as(clinic.staff()).send();
      assertThat(answer.document().embedded("doctor")).hasSize(1);
    }
  }

  private void limit() {
    routes.apply(
        table -> table.put("rateLimit", LIMIT).putArray("trustedProxies").add("127.0.0.0/8"));
  }

  private static RawRequest from(String forwardedFor) {
    return RawRequest.to(Frontdesk.url()).header("X-Forwarded-For", forwardedFor);
  }
}
