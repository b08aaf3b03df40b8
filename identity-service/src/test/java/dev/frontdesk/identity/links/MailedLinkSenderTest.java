package dev.frontdesk.identity.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Surroundings;
import dev.frontdesk.identity.harness.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MailedLinkSenderTest {
  private static final String VERIFY = "Subject: Verify";
  private static final String RESET = "Subject: Reset";

  @Test
  void aMailThatTheServerTurnsAwayIsSentLater() {
    Visitor person = Visitor.registered(Surroundings.GREYLISTED);
    await().until(() -> Surroundings.TURNED_AWAY.contains(person.email()));

    SetClock.advance(Duration.ofMinutes(2));

    person.request().post(link(person, VERIFY)).then().statusCode(200);
  }

  @Test
  void aResetLinkLastsAnHourAndAVerificationLinkTwoDays() {
    Visitor person = Visitor.registered("links");
    askForReset(person);
    String reset = link(person, RESET);
    String verify = link(person, VERIFY);

    SetClock.advance(Duration.ofMinutes(59));
    person.request().get(reset).then().statusCode(200);
    SetClock.advance(Duration.ofMinutes(1));
    person.request().get(reset).then().statusCode(410);
    SetClock.advance(Duration.ofHours(46));
    person.request().get(verify).then().statusCode(200);
    SetClock.advance(Duration.ofHours(1));
    person.request().get(verify).then().statusCode(410);
  }

  @Test
  void aStrangerCannotFloodAMailbox() {
    Visitor person = Visitor.registered("flood");
    for (int request = 0; request < 8; request++) {
      askForReset(person);
    }
    // Mail leaves in order, so once a later one has come, all of these have been dealt with.
    SetClock.advance(Duration.ofSeconds(1));
    link(Visitor.registered("later"), VERIFY);

    assertThat(mail(person, RESET)).hasSize(5);
  }

  @Test
  void tagsDoNotMakeOneMailboxManyNorTakeTheOwnersResets() {
    Visitor owner = Visitor.registered("box");
    link(owner, VERIFY);
    for (int tag = 0; tag < 14; tag++) {
      Visitor stranger = Visitor.named(owner.username() + "+" + tag).register();
      for (int request = 0; tag >= 9 && request < 3; request++) {
        askForReset(stranger);
      }
    }
    SetClock.advance(Duration.ofSeconds(1));
    askForReset(owner);

    link(owner, RESET);
    assertThat(Surroundings.MAIL)
        .filteredOn(mail -> mail.contains(owner.username()))
        .satisfies(
            all -> {
              assertThat(all).filteredOn(mail -> mail.contains(VERIFY)).hasSize(10);
              assertThat(all).filteredOn(mail -> mail.contains(RESET)).hasSize(10 + 1);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"o..b@example.org", "o.@example.org"})
  void anAddressThatNoServerTakesIsRefused(String address) {
    Visitor.named("anyone")
        .request()
        .formParams(
            "username",
            "u" + UUID.randomUUID(),
            "name",
            "Sam Doe",
            "email",
            address,
            "password",
            Visitor.PASSWORD)
        .post("/register")
        .then()
        .statusCode(422);
  }

  private static void askForReset(Visitor person) {
    person
        .request()
        .formParam("email", person.email())
        .post(MailedLinkApi.REQUEST_PATH)
        .then()
        .statusCode(200);
  }

  private static String link(Visitor person, String subject) {
    String mail =
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> mail(person, subject), found -> !found.isEmpty())
            .get(0);
    return mail.lines()
        .filter(line -> line.startsWith(Surroundings.ORIGIN))
        .map(line -> URI.create(line).getPath())
        .findFirst()
        .orElseThrow();
  }

  private static List<String> mail(Visitor person, String subject) {
    return Surroundings.MAIL.stream()
        .filter(mail -> mail.contains(person.email()) && mail.contains(subject))
        .toList();
  }
}
