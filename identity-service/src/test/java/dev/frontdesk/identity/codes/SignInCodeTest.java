package dev.frontdesk.identity.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Surroundings;
import dev.frontdesk.identity.harness.Visitor;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Email;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignInCodeTest {
  private static final Pattern CODE = Pattern.compile("Subject: (\\d{6}) ");

  @Inject SignInCodeService codes;
  @Inject TokenVerifier tokens;
  @Inject AccountRepository accounts;
  @Inject Sql sql;

  private final UUID clinic = UUID.randomUUID();
  private final Visitor person = Visitor.named("code" + UUID.randomUUID());

  private record Mailed(String challenge, String code) {
    Mailed mistyped() {
      return new Mailed(challenge, code.equals("000000") ? "000001" : "000000");
    }
  }

  @Test
  void aCodeMakesAnAccountOnlyWhenItIsTypedAndWorksOnce() {
    Mailed mailed = mail(person.email());
    assertThat(Transactions.call(() -> accounts.named(person.email()))).isEmpty();

    Caller caller =
        callerOf(
            enter(new Mailed(mailed.challenge(), " " + mailed.code().replaceFirst("...", "$0 "))));

    String username =
        Transactions.call(() -> accounts.named(person.email())).orElseThrow().username();
    assertThat(caller.profile())
        .isEqualTo(new Caller.Profile("Nina New", person.email(), true, false, username, null));
    assertThat(caller.onlyClinic()).isEqualTo(clinic);
    assertThat(enter(mailed).<String>path("error")).isEqualTo("used_code");
    assertThat(callerOf(enter(mail(person.email().toUpperCase(Locale.ROOT)))).subject())
        .isEqualTo(caller.subject());
  }

  @Test
  void ofTwoUsesAtOnceOneFails() {
    Mailed mailed = mail(person.email());

    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .map(use -> enter(mailed).statusCode())
                .boxed()
                .toList())
        .containsExactlyInAnyOrder(200, 400, 400, 400);
  }

  @Test
  void aCodeLastsTenMinutes() {
    Mailed first = mail(person.email());
    Mailed second = mail(person.email());

    SetClock.advance(Duration.ofSeconds(599));
    enter(first).then().statusCode(200);
    SetClock.advance(Duration.ofSeconds(1));
    assertThat(enter(second).<String>path("error")).isEqualTo("expired_code");
  }

  @Test
  void guessesAreLimitedForACodeAndForAMailbox() {
    for (int tag = 0; tag < 3; tag++) {
      Mailed mailed = mail(person.username() + "+" + tag + "@example.org");
      IntStream.range(0, 5).forEach(guess -> enter(mailed.mistyped()).then().statusCode(400));
      enter(mailed).then().statusCode(tag < 2 ? 400 : 429);
    }
    enter(mail(person.email())).then().statusCode(429);

    SetClock.advance(Duration.ofDays(1));
    enter(mail(person.email())).then().statusCode(200);
  }

  @Test
  void aMailboxGetsTenCodesADayAndAMailThatWasNotSentDoesNotCount() {
    String name = Surroundings.GREYLISTED + person.username();
    assertThat(refusal(name + "@example.org")).isEqualTo("service-unavailable");
    IntStream.range(0, 10).forEach(count -> mail(name + "@example.org"));

    assertThat(refusal(name + "+more@example.org")).isEqualTo("too-many-codes");
  }

  @Test
  void whoeverRegisteredTheAddressKeepsNoWayIn() {
    Response squatter = person.register().redeem(Visitor.CLI, person.code(Visitor.CLI));

    Caller owner = callerOf(enter(mail(person.email())));

    assertThat(owner.subject()).isEqualTo(callerOf(squatter).subject());
    assertThat(owner.profile().name()).isEqualTo("Nina New");
    assertThat(person.signIn(Visitor.CLI, Visitor.PASSWORD).statusCode()).isNotEqualTo(303);
    person.refresh(Visitor.CLI, squatter.path("refresh_token")).then().statusCode(400);
    person
        .bearing(squatter.path("access_token"))
        .get("/accounts/" + owner.subject())
        .then()
        .statusCode(404);
  }

  @Test
  void aVerifiedAccountKeepsItsPasswordAndItsCodeSessionsHaveNoRole() {
    UUID account = verified();
    sql.change("insert into membership values (?, ?, 'ADMIN')", account, clinic);

    Response first = enter(mail(person.email()));
    Response renewed = person.refresh(Visitor.CLI, first.path("refresh_token"));

    for (Response session : List.of(first, renewed)) {
      assertThat(callerOf(session).is(account)).isTrue();
      assertThat(callerOf(session).worksSomewhere()).isFalse();
      assertThat(callerOf(session).profile().name()).isEqualTo("Sam Doe");
      person
          .bearing(session.path("access_token"))
          .formParam("clinic", clinic)
          .post("/accounts/" + account + "/access-keys")
          .then()
          .statusCode(404);
    }
    assertThat(callerOf(person.redeem(Visitor.CLI, person.code(Visitor.CLI))).administers(clinic))
        .isTrue();
  }

  @Test
  void anAccountThatTookSomeoneElsesAddressLosesItAndKeepsItsRecords() {
    UUID account = verified();
    String taken = "other-" + person.email();
    person
        .bearing(person.token(Visitor.CLI, "access_token"))
        .formParams("email", taken, "currentPassword", Visitor.PASSWORD)
        .put("/accounts/" + account)
        .then()
        .statusCode(200);

    assertThat(callerOf(enter(mail(taken))).is(account)).isFalse();

    assertThat(callerOf(person.redeem(Visitor.CLI, person.code(Visitor.CLI))).profile().email())
        .isEmpty();
  }

  @Test
  void aDeactivatedAccountStaysShut() {
    sql.change("update account set active = false where id = ?", verified());

    assertThat(enter(mail(person.email())).<String>path("error")).isEqualTo("access_denied");
  }

  private UUID verified() {
    UUID account = UUID.fromString(person.registration().path("id"));
    sql.change("update account set email_verified = true where id = ?", account);
    return account;
  }

  private Mailed mail(String address) {
    String challenge =
        codes.send(
            clinic, new Email.OnBehalf("Riverside", null), address, "Nina New", person.address());
    return new Mailed(
        challenge,
        Surroundings.MAIL.stream()
            .filter(mail -> mail.contains("To: " + address))
            .flatMap(mail -> CODE.matcher(mail).results())
            .reduce((earlier, later) -> later)
            .orElseThrow()
            .group(1));
  }

  private String refusal(String address) {
    return assertThrows(ProblemException.class, () -> mail(address)).problem().type().code();
  }

  private Response enter(Mailed mailed) {
    return person
        .request()
        .formParams(
            "grant_type",
            CallerClaims.MAILED_CODE_GRANT,
            "client_id",
            Visitor.CLI,
            "challenge",
            mailed.challenge(),
            "code",
            mailed.code())
        .post(OAuthEndpoints.TOKEN);
  }

  private Caller callerOf(Response answer) {
    return tokens.caller("Bearer " + answer.then().statusCode(200).extract().path("access_token"));
  }
}
