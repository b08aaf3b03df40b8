package dev.frontdesk.acceptance.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a provider can and cannot make Frontdesk believe. {@code privacy.test.js} signs in through a
 * real one.
 */
class SingleSignOnTest {
  private static final String SUBJECT = "subject-1";

  private final OAuthClient cli = OAuthClient.commandLine();
  private final TestClinic clinic = TestClinic.open();
  private final TestAccount person = clinic.account("admin");
  private final ScriptedProvider script = new ScriptedProvider();
  private final Resource provider = script.addTo(clinic, Map.of());
  private final Tab tab = new Tab();

  @BeforeEach
  void link() {
    script.link(provider, person, SUBJECT);
  }

  @AfterEach
  void stop() {
    script.close();
  }

  @Test
  void aWrongIssuerAudienceNonceSignatureOrTimeIsRefused() {
    Map<String, Function<JWTClaimsSet.Builder, String>> forged =
        Map.of(
            "wrong iss", claims -> script.sign(claims.issuer(script.issuer + "/")),
            "wrong aud", claims -> script.sign(claims.audience("another-client")),
            "wrong azp",
                claims ->
                    script.sign(
                        claims.audience(List.of(ScriptedProvider.CLIENT_ID, "another-client"))),
            "wrong nonce", claims -> script.sign(claims.claim("nonce", "another")),
            "has the wrong nonce", claims -> script.sign(claims.claim("nonce", null)),
            "wrong exp",
                claims -> script.sign(claims.claim("exp", Instant.now().getEpochSecond() - 600)),
            "wrong sub", claims -> script.sign(claims.subject(SUBJECT + "\0")),
            "not signed", claims -> ScriptedProvider.sign(claims, ScriptedProvider.newKey()),
            "is not signed", claims -> new PlainJWT(claims.build()).serialize(),
            "token is not signed", claims -> "no token at all");

    forged.forEach(
        (reason, token) -> {
          RawAnswer page =
              tab.get(
                  script.answer(choose(provider), claims -> token.apply(claims.subject(SUBJECT))));
          assertThat(page.status()).as(reason).isEqualTo(403);
          assertThat(page.body()).contains(reason);
        });
    assertThat(
            tab.get(
                    URI.create(
                        script.answer(choose(provider), SUBJECT)
                            + "&iss=https://other.example.org"))
                .body())
        .contains("wrong iss");
  }

  @Test
  void aStateCountsOnceInTheBrowserThatBeganAndAtThatClinicsAddress() {
    String back = script.answer(choose(provider), SUBJECT).toString();

    assertThat(tab.get(URI.create(back + "x")).status()).isEqualTo(400);
    assertThat(new Tab().get(URI.create(back)).status()).isEqualTo(400);
    assertThat(tab.get(URI.create(back)).status()).isEqualTo(303);
    assertThat(tab.get(URI.create(back)).status()).isEqualTo(400);
    assertThat(
            tab.get(
                    URI.create(
                        script
                            .answer(choose(provider), SUBJECT)
                            .toString()
                            .replace(clinic.id(), UUID.randomUUID().toString())))
                .status())
        .isEqualTo(400);
  }

  @Test
  void neitherTheSameAddressNorTheSameSubjectAtAnotherClinicsProviderOpensTheAccount() {
    TestClinic other = TestClinic.open();
    Frontdesk.operator()
        .get(account())
        .submit("grant-role", Map.of("clinic", other.id(), "role", "staff"));
    try (ScriptedProvider others = new ScriptedProvider()) {
      RawAnswer page =
          tab.get(
              others.answer(
                  choose(others.addTo(other, Map.of())),
                  claims ->
                      others.sign(
                          claims
                              .subject(SUBJECT)
                              .claim("email", person.email())
                              .claim("email_verified", true))));

      assertThat(page.status()).isEqualTo(403);
      assertThat(page.body()).contains("No account is linked");
    }
  }

  @Test
  void theSessionHasThatClinicsRoleAndNothingElseAlsoWhenItIsRenewed() {
    TestClinic other = TestClinic.open();
    Frontdesk.operator()
        .get(account())
        .submit("grant-role", Map.of("clinic", other.id(), "role", "admin"))
        .submit("grant-role", Map.of("role", "operator"));
    URI ownElsewhere =
        person.client().get(other.patient().submit("invite").url()).submit("accept").url();

    FrontdeskClient session =
        OAuthClient.bearer(cli.refresh(OAuthClient.refreshToken(signIn())).send());

    assertThat(session.get(clinic.patient().url()).hasForm("erase")).isTrue();
    assertThat(
            StaffInvitationTest.invite(session, Frontdesk.unique("new") + "@example.org").status())
        .isEqualTo(201);
    assertThat(RawRequest.to(ownElsewhere).as(session).send().status()).isEqualTo(404);
    assertThat(session.home().follow("clinics").hasForm("create")).isFalse();
    Resource own = session.get(account());
    assertThat(own.document().forms())
        .doesNotContainKeys(
            "update", "change-password", "start-second-factor", "remove-second-factor");
    assertThat(own.document().links()).doesNotContainKeys("access-keys", "outside-identities");
    assertThat(own.json().path("memberships")).hasSize(1);
    Frontdesk.operator().get(account()).submit("revoke-role", Map.of("role", "operator"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"unlinked", "provider removed", "role revoked", "deactivated"})
  void theSessionAndTheWayInEnd(String how) {
    String refreshToken = OAuthClient.refreshToken(signIn());
    URI back = script.answer(choose(provider), SUBJECT);

    switch (how) {
      case "unlinked" ->
          person
              .client()
              .get(account())
              .follow("outside-identities")
              .items()
              .findFirst()
              .orElseThrow()
              .submit("remove");
      case "provider removed" -> provider.submit("remove");
      case "role revoked" ->
          Frontdesk.operator().get(account()).submit("revoke-role", Map.of("clinic", clinic.id()));
      default -> Frontdesk.operator().get(account()).submit("deactivate");
    }

    assertThat(OAuthClient.error(cli.refresh(refreshToken).send())).isEqualTo("400 invalid_grant");
    assertThat(tab.get(back).status()).isIn(400, 403);
  }

  @Test
  void itStandsForASecondFactorOnlyWhileTheClinicSaysSo() {
    clinic.resource().submit("update", Map.of("requireSecondFactor", true));
    TestClinic.eventually(() -> assertThat(comeBack().body()).contains("requires a second factor"));

    Resource counting = provider.submit("update", Map.of("countsAsSecondFactor", true));
    RawAnswer tokens = signIn();
    assertThat(
            OAuthClient.bearer(tokens)
                .home()
                .follow("clients")
                .submit("create", Map.of("name", "Made by an admin"))
                .status())
        .isEqualTo(201);
    assertThat(cli.signIn(person).json().path("scope").asText()).doesNotContain(clinic.id());

    counting.submit("update", Map.of("countsAsSecondFactor", false));
    assertThat(OAuthClient.error(cli.refresh(OAuthClient.refreshToken(tokens)).send()))
        .isEqualTo("400 invalid_grant");
  }

  @Test
  void theAccountsOwnSecondFactorIsAskedForAndOnceAlsoOfALinkFromBeforeIt() {
    AuthenticatorApp app = AuthenticatorApp.setUp(person);
    Resource counting = provider.submit("update", Map.of("countsAsSecondFactor", true));

    assertThat(tab.submit(comeBack(), "second-factor", Map.of("code", app.code(1))).status())
        .isEqualTo(303);
    assertThat(comeBack().status()).isEqualTo(303);

    counting.submit("update", Map.of("countsAsSecondFactor", false));
    assertThat(comeBack().body()).contains("name=\"second-factor\"");
  }

  @Test
  void anInvitationLinksANewAccountButNotAnIdentityThatIsTaken() {
    String address = Frontdesk.unique("invited") + "@example.org";
    StaffInvitationTest.invite(person.client(), address);
    URI onward =
        URI.create(
            Frontdesk.anonymous()
                .get(StaffInvitationTest.link(address))
                .link("sign-in-provider")
                .href());
    RawAnswer asking = tab.get(onward);

    assertThat(new Tab().submit(asking, "provider-link", Map.of()).status())
        .as("another site's form, which has no cookie")
        .isEqualTo(422);
    assertThat(
            tab.get(script.answer(tab.submit(asking, "provider-link", Map.of()), SUBJECT)).status())
        .isEqualTo(409);
    assertThat(
            tab.get(script.answer(tab.submit(asking, "provider-link", Map.of()), "subject-2"))
                .status())
        .isEqualTo(303);

    assertThat(tab.get(onward).status()).isEqualTo(410);
    assertThat(
            OAuthClient.bearer(redeem(tab.get(script.answer(choose(provider), "subject-2"))))
                .home()
                .follow("my-account")
                .text("email"))
        .isEqualTo(address);
  }

  @Test
  void afterASignOutTheProviderIsToldToAskWhoItIs() {
    URI login = Frontdesk.url().resolve("/session/sign-in");
    RawAnswer first = choose(login, provider);
    assertThat(first.header("Location")).doesNotContain("prompt");

    tab.submit(tab.open(script.answer(first, SUBJECT)), "sign-out", Map.of());

    assertThat(choose(login, provider).header("Location")).contains("prompt=login");
  }

  @Test
  void thePageSaysWhenTheProviderIsDownOrRefusesTheClient() {
    URI back = script.answer(choose(provider), SUBJECT);
    script.serve("/token", "{\"error\": \"invalid_client\"}");
    assertThat(tab.get(back).body()).contains("does not accept the client id or the secret");

    back = script.answer(choose(provider), SUBJECT);
    script.serve("/keys", "{\"keys\": [], \"padding\": \"" + "x".repeat(1 << 20) + "\"}");
    assertThat(tab.get(back).body()).contains("cannot be reached");

    script.close();
    RawAnswer page = choose(provider);
    assertThat(page.status()).isEqualTo(502);
    assertThat(page.body()).contains("cannot be reached", "name=\"login\"");
  }

  @Test
  void anIssuerIsCheckedAndItsSecretIsNeverShown() {
    for (String issuer :
        List.of(
            script.issuer + "/",
            "ftp://127.0.0.1",
            "http://user:word@127.0.0.1",
            script.issuer + "/.well-known/openid-configuration")) {
      assertThat(Refusals.of(() -> script.addTo(clinic, Map.of("issuer", issuer))).blamedFields())
          .as(issuer)
          .containsExactly("issuer");
    }
    assertThat(Refusals.of(() -> script.addTo(clinic, Map.of())).code())
        .isEqualTo("already-exists");
    assertThat(script.addTo(clinic, Map.of("issuer", script.issuer + "/typo")).text("warning"))
        .contains("Check the issuer");
    assertThat(provider.reload().json().toString()).doesNotContain("the provider's secret");
    assertThat(
            Frontdesk.count(
                Service.IDENTITY,
                "select count(*) from identity_provider p where cast(p as text) like '%s secret%'"))
        .isZero();
  }

  private URI account() {
    return person.client().home().follow("my-account").url();
  }

  private RawAnswer choose(Resource chosen) {
    return choose(cli.authorizationUrl(Map.of("state", "plain")), chosen);
  }

  /** The shared system may have too many providers for the login page to show them. */
  private RawAnswer choose(URI login, Resource chosen) {
    Element page = new Page(tab.open(login)).html();
    Element search = page.selectFirst("a[rel=find-provider]");
    if (search != null) {
      page =
          new Page(
                  tab.get(
                      URI.create(
                          search.attr("href") + "&find=" + chosen.follow("clinic").text("name"))))
              .html();
    }
    return tab.get(URI.create(page.expectFirst("a[href*=" + chosen.id() + "]").attr("href")));
  }

  private RawAnswer comeBack() {
    return tab.get(script.answer(choose(provider), SUBJECT));
  }

  private RawAnswer signIn() {
    return redeem(comeBack());
  }

  private RawAnswer redeem(RawAnswer redirect) {
    return cli.redeem(new Page(redirect).callback().get("code"), Map.of()).send();
  }
}
