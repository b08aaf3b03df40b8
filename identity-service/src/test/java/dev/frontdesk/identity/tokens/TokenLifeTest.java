package dev.frontdesk.identity.tokens;

import static dev.frontdesk.identity.harness.Visitor.CLI;
import static dev.frontdesk.identity.harness.Visitor.GATEWAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Visitor;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.directory.FixedPaths;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TokenLifeTest {
  private Visitor person;

  @BeforeEach
  void register() {
    person = Visitor.registered("life");
  }

  @Test
  void anAccessTokenLastsTenMinutes() {
    String token = person.token(CLI, "access_token");

    SetClock.advance(Duration.ofSeconds(599));
    person.bearing(token).get("/my-account").then().statusCode(200);
    SetClock.advance(Duration.ofSeconds(1));
    person.bearing(token).get("/my-account").then().statusCode(401);
    person.bearing(token).get("/login").then().statusCode(200);
  }

  @Test
  void aCodeLastsAMinute() {
    String first = person.code(CLI);
    String second = person.code(CLI);

    SetClock.advance(Duration.ofSeconds(59));
    person.redeem(CLI, first).then().statusCode(200);
    SetClock.advance(Duration.ofSeconds(1));
    person.redeem(CLI, second).then().body("error", is("invalid_grant"));
  }

  @Test
  void aRefreshTokenLastsTwelveMonthsFromItsOwnIssue() {
    String used = person.token(CLI, "refresh_token");
    String unused = person.token(CLI, "refresh_token");

    SetClock.advance(Duration.ofDays(364));
    String next = person.refresh(CLI, used).then().statusCode(200).extract().path("refresh_token");
    SetClock.advance(Duration.ofDays(2));
    person.refresh(CLI, unused).then().body("error", is("invalid_grant"));
    person.refresh(CLI, next).then().statusCode(200);
  }

  @Test
  void theGatewaysRefreshTokenDoesNotRotateAndEndsAfterTwelveHours() {
    String token = person.token(GATEWAY, "refresh_token");

    person.refresh(GATEWAY, token).then().body("refresh_token", is(token));
    SetClock.advance(Duration.ofHours(12).minusSeconds(1));
    person.refresh(GATEWAY, token).then().body("refresh_token", is(token));
    person.refresh(GATEWAY, token + "x").then().body("error", is("invalid_grant"));
    SetClock.advance(Duration.ofSeconds(1));
    person.refresh(GATEWAY, token).then().body("error", is("invalid_grant"));
  }

  @Test
  void thePasswordGrantIsOffUnlessConfigured() {
    person
        .request()
        .formParams(
            "grant_type",
            "password",
            "client_id",
            CLI,
            "username",
            person.username(),
            "password",
            Visitor.PASSWORD)
        .post(OAuthEndpoints.TOKEN)
        .then()
        .statusCode(400)
        .body("error", is("unsupported_grant_type"));
    person
        .request()
        .get(FixedPaths.OAUTH_METADATA)
        .then()
        .body("grant_types_supported", not(hasItem("password")));
    assertThat(person.request().get("/login").asString())
        .contains(CLI)
        .doesNotContain("_templates");
  }
}
