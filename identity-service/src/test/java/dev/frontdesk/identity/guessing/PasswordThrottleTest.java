package dev.frontdesk.identity.guessing;

import static dev.frontdesk.identity.harness.Visitor.CLI;
import static dev.frontdesk.identity.harness.Visitor.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordThrottleTest {
  @Test
  void afterFiveWrongPasswordsEvenTheRightOneWaitsAMinute() {
    Visitor person = Visitor.registered("slow");
    assertThat(guesses(person, 6)).containsExactly(422, 422, 422, 422, 422, 429);

    person.signIn(CLI, PASSWORD).then().statusCode(429).header("Retry-After", "60");
    SetClock.advance(Duration.ofSeconds(60));
    person.signIn(CLI, PASSWORD).then().statusCode(303);
  }

  @Test
  void aNameWithNoAccountIsTreatedTheSame() {
    assertThat(guesses(Visitor.named("nobody-has-this-name"), 6))
        .containsExactly(422, 422, 422, 422, 422, 429);
  }

  @Test
  void aBurstGetsNoMoreGuessesThanASequence() {
    Visitor stranger = Visitor.registered("burst");

    List<Integer> statuses =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> stranger.signIn(CLI, "wrong").statusCode(),
                        task -> new Thread(task).start()))
            .limit(10)
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .sorted()
            .toList();

    assertThat(statuses).containsExactly(422, 422, 422, 422, 422, 429, 429, 429, 429, 429);
  }

  @Test
  void oneStrangerDoesNotSlowTheOwnerAtAll() {
    Visitor owner = Visitor.registered("owner");
    assertThat(guesses(owner.elsewhere(), 25)).endsWith(429);

    owner.signIn(CLI, PASSWORD).then().statusCode(303);
  }

  @Test
  void manyStrangersAreStoppedButNotTheOwnerAtAKnownAddress() {
    Visitor owner = Visitor.registered("known");
    owner.signIn(CLI, PASSWORD).then().statusCode(303);
    for (int stranger = 0; stranger < 4; stranger++) {
      assertThat(guesses(owner.elsewhere(), 5)).containsOnly(422);
    }

    owner.elsewhere().signIn(CLI, PASSWORD).then().statusCode(429).header("Retry-After", "30");
    owner.signIn(CLI, PASSWORD).then().statusCode(303);
  }

  @Test
  void oneAddressCannotTryNameAfterName() {
    String address = UUID.randomUUID().toString();

    List<Integer> statuses =
        IntStream.rangeClosed(0, 100)
            .mapToObj(
                number -> new Visitor("name" + number, address).signIn(CLI, "wrong").statusCode())
            .toList();

    assertThat(statuses.indexOf(429)).isEqualTo(100);
  }

  private static List<Integer> guesses(Visitor visitor, int count) {
    return Stream.generate(() -> visitor.signIn(CLI, "wrong").statusCode()).limit(count).toList();
  }
}
