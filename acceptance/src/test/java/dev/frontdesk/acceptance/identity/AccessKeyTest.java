package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessKeyTest {
  private static final String HEADER = "X-Access-Key";

  private static TestClinic clinic;
  private static Resource keys;
  private static Resource patients;
  private static String key;

  @BeforeAll
  static void open() {
    clinic = TestClinic.open();
    clinic.patient();
    clinic.patient();
    patients = clinic.staff().home().follow("patients");
    keys = clinic.staff().home().follow("my-account").follow("access-keys");
    key = keys.submit("create").text("accessKey");
  }

  @Test
  void aKeyReadsAndWritesUntilTheMomentItIsRevoked() {
    Resource made = keys.submit("create", Map.of("name", "Old till"));
    String secret = made.text("accessKey");
    assertThat(made.reload().json().toString()).doesNotContain(secret);

    RawAnswer written =
        RawRequest.submitting(patients.form("create"), Map.of("name", "Kim Keyed"))
            .header(HEADER, secret)
            .send();
    assertThat(written.status()).isEqualTo(201);
    assertThat(written.header("Deprecation")).isEmpty();

    assertThat(made.submit("revoke").items().map(Resource::id)).doesNotContain(made.id());
    assertThat(RawRequest.to(patients.url()).header(HEADER, secret).send().status()).isEqualTo(401);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/vnd.api+json", "text/html"})
  void aKeyInTheQueryWorksIsDeprecatedAndIsNeverRepeated(String format) {
    RawAnswer answer =
        RawRequest.to(URI.create(patients.url() + "?accessKey=" + key + "&limit=1"))
            .accept(format)
            .send();

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.body()).contains("limit=1");
    assertThat(answer.body() + answer.headers().map()).doesNotContain(key);
    assertThat(answer.header("Deprecation")).matches("@\\d+");
    Matcher explained =
        Pattern.compile("<([^>]+)>; rel=\"deprecation\"").matcher(answer.header("Link"));
    assertThat(explained.find()).isTrue();
    assertThat(Frontdesk.anonymous().get(URI.create(explained.group(1))).text("meaning"))
        .contains(HEADER);
  }

  @Test
  void aKeyReachesNoLogAlsoWhenItsRequestIsRefused() throws IOException {
    for (String url :
        List.of(
            patients.url() + "?limit=x&",
            Frontdesk.url() + "/nowhere?",
            Frontdesk.url() + "/?accessKey=another&")) {
      RawAnswer answer = RawRequest.to(URI.create(url + "accessKey=" + key)).send();
      assertThat(answer.status()).isBetween(400, 404);
      assertThat(answer.body()).doesNotContain(key);
    }
    for (ChildProcess process : Frontdesk.system().processes()) {
      assertThat(Files.readString(process.log())).isNotEmpty().doesNotContain(key);
    }
  }

  @Test
  void aKeyForReadingCannotWrite() {
    String reader = keys.submit("create", Map.of("scope", "read")).text("accessKey");

    assertThat(
            RawRequest.submitting(patients.form("create"), Map.of("name", "Kim Keyed"))
                .header(HEADER, reader)
                .send()
                .status())
        .isEqualTo(403);
  }

  @Test
  void aKeyNeitherChangesTheAccountNorMakesKeys() {
    Resource account = keys.follow("up");

    assertThat(RawRequest.to(account.url()).header(HEADER, key).send().document().forms())
        .isEmpty();
    assertThat(
            RawRequest.submitting(account.form("update"), Map.of("name", "New"))
                .header(HEADER, key)
                .send()
                .status())
        .isEqualTo(403);
    assertThat(
            RawRequest.submitting(keys.form("create"), Map.of())
                .header(HEADER, key)
                .send()
                .status())
        .isEqualTo(404);
  }

  @Test
  void aKeyReachesOneOfTheAccountsClinics() {
    TestClinic second = TestClinic.open();
    TestAccount locum = second.account("staff");
    Frontdesk.operator()
        .get(locum.client().home().follow("my-account").url())
        .submit("grant-role", Map.of("clinic", clinic.id(), "role", "staff"));
    String confined =
        locum
            .client()
            .home()
            .follow("my-account")
            .follow("access-keys")
            .submit("create", Map.of("clinic", clinic.id()))
            .text("accessKey");

    assertThat(RawRequest.to(clinic.patient().url()).header(HEADER, confined).send().status())
        .isEqualTo(200);
    assertThat(RawRequest.to(second.patient().url()).header(HEADER, confined).send().status())
        .isEqualTo(404);
  }

  @Test
  void aKeyBesideATokenIsRefusedAndAServiceItselfTakesNoKey() {
    assertThat(RawRequest.to(patients.url()).header(HEADER, key).as(clinic.staff()).send().status())
        .isEqualTo(400);
    assertThat(
            RawRequest.to(patients.url())
                .header(HEADER, key)
                .on(Frontdesk.system().replicas(Service.BOOKING).get(0))
                .send()
                .status())
        .isEqualTo(401);
  }
}
