package dev.frontdesk.identity.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Visitor;
import dev.frontdesk.kit.directory.FixedPaths;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeyRotationTest {
  @Inject KeyRing ring;
  @Inject KeyRotation rotation;
  @Inject Clock clock;
  @Inject Session session;

  @Test
  void aKeyIsPublishedBeforeItSignsAndUntilItsLastTokenHasExpired() {
    Visitor person = Visitor.registered("keys");
    pass(Duration.ofDays(31));
    pass(Duration.ofHours(1));
    String old = ring.signer().getKeyId();

    pass(Duration.ofDays(30));
    assertThat(published(person)).hasSize(2).startsWith(old);
    pass(KeyRotation.NOTICE.minusSeconds(1));
    assertThat(ring.signer().getKeyId()).isEqualTo(old);
    String lastToken = person.token(Visitor.CLI, "access_token");

    pass(AccessTokenIssuer.LIFE.minusSeconds(1));
    String next = ring.signer().getKeyId();
    assertThat(published(person)).containsExactly(old, next);
    person.bearing(lastToken).get("/my-account").then().statusCode(200);

    pass(Duration.ofMinutes(6));
    assertThat(published(person)).containsExactly(next);
  }

  @Test
  void replicasThatRotateAtOnceAgreeOnTheKeys() {
    SetClock.advance(Duration.ofDays(31));
    List<KeyRing> replicas = Stream.generate(() -> new KeyRing(rotation, clock)).limit(4).toList();

    replicas.stream()
        .map(
            replica ->
                CompletableFuture.runAsync(replica::reload, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(replicas.stream().map(KeyRing::published).distinct()).hasSize(1);
    assertThat(JsonPath.from(replicas.get(0).published()).getList("keys")).hasSize(2);
  }

  @Test
  @Transactional
  void thePrivateKeyIsNeitherPublishedNorStoredInTheClear() {
    assertThat(JsonPath.from(ring.published()).getMap("keys[0]"))
        .containsOnlyKeys("kty", "kid", "use", "alg", "n", "e");
    assertThat(
            session
                .createNativeQuery("select encrypted_jwk from signing_key", String.class)
                .getResultList())
        .isNotEmpty()
        .allSatisfy(
            stored ->
                assertThat(
                        new String(Base64.getUrlDecoder().decode(stored.split("\\.", 2)[0]), UTF_8))
                    .contains("A256GCM"));
  }

  private void pass(Duration time) {
    SetClock.advance(time);
    ring.reload();
  }

  private static List<String> published(Visitor visitor) {
    return visitor.request().get(FixedPaths.JWKS).jsonPath().getList("keys.kid");
  }
}
