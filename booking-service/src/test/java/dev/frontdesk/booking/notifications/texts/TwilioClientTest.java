package dev.frontdesk.booking.notifications.texts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.records.patients.TextFailure;
import dev.frontdesk.hypermedia.Json;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwilioClientTest {
  private static final String NUMBER = "+447700900123";

  private final TwilioStandIn twilio = new TwilioStandIn();

  @BeforeEach
  void start() {
    twilio.start();
  }

  @AfterEach
  void stop() {
    twilio.stop();
  }

  @Test
  void aTextIsAFormFromANumberOrAMessagingService() {
    String service = "MG" + "a".repeat(32);

    assertThat(client("+15005550006").send(NUMBER, "Müller & Co: 1+1\nlink"))
        .isEqualTo(new TextOutcome.Accepted());
    client(service).send(NUMBER, "Hello");

    assertThat(twilio.take())
        .containsExactly(
            Json.object()
                .put("To", NUMBER)
                .put("From", "+15005550006")
                .put("Body", "Müller & Co: 1+1\nlink"),
            Json.object()
                .put("To", NUMBER)
                .put("MessagingServiceSid", service)
                .put("Body", "Hello"));
  }

  @ParameterizedTest
  @CsvSource({"21211,BAD_NUMBER", "21614,BAD_NUMBER", "21610,OPTED_OUT"})
  void someErrorsAreFinal(int code, TextFailure failure) {
    twilio.willRefuse(400, code);

    assertThat(client("Clinic").send(NUMBER, "Hello")).isEqualTo(new TextOutcome.Refused(failure));
  }

  @Test
  void othersMayPassWhateverTheirBodyIs() {
    twilio.willRefuse(429, 20429);
    twilio.willAnswer(502, "<html>Bad gateway for " + NUMBER);
    TwilioClient client = client("Clinic");

    assertThat(client.send(NUMBER, "Hello"))
        .isEqualTo(new TextOutcome.Failed("status 429, error 20429"));
    assertThat(client.send(NUMBER, "Hello")).isEqualTo(new TextOutcome.Failed("status 502"));
    assertThat(
            new TwilioClient(
                    twilio.url(), TwilioStandIn.ACCOUNT, "wrong", "Clinic", Duration.ofMinutes(1))
                .send(NUMBER, "Hello"))
        .isEqualTo(new TextOutcome.Failed("status 401, error 20003"));
  }

  @Test
  void aTimeoutLeavesItInDoubtAndARefusedConnectionDoesNot() {
    twilio.willAnswer(TwilioStandIn.STALL, "");
    TwilioClient unconnected = client("Clinic");

    assertThat(
            new TwilioClient(
                    twilio.url(),
                    TwilioStandIn.ACCOUNT,
                    TwilioStandIn.TOKEN,
                    "Clinic",
                    Duration.ofSeconds(3))
                .send(NUMBER, "Hello"))
        .isEqualTo(new TextOutcome.Unanswered());
    twilio.stop();
    assertThat(unconnected.send(NUMBER, "Hello"))
        .isEqualTo(new TextOutcome.Failed("no connection"));
  }

  private TwilioClient client(String from) {
    return new TwilioClient(
        twilio.url(), TwilioStandIn.ACCOUNT, TwilioStandIn.TOKEN, from, Duration.ofMinutes(1));
  }
}
