package dev.frontdesk.acceptance.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** A client that speaks to the OAuth endpoints by hand, so that it can also get things wrong. */
public record OAuthClient(String id, String secret, Resource resource) {
  static final String CALLBACK = "http://127.0.0.1:4711/callback";
  static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  public static OAuthClient of(TestClinic clinic, Map<String, String> fields) {
    Map<String, String> values =
        new HashMap<>(Map.of("name", "Reminder app", "redirectUris", "http://127.0.0.1/callback"));
    values.putAll(fields);
    Resource made = clinic.admin().home().follow("clients").submit("create", values);
    return new OAuthClient(made.text("clientId"), made.text("clientSecret"), made);
  }

  static OAuthClient commandLine() {
    Resource login = Frontdesk.anonymous().home().follow("login");
    return new OAuthClient(login.text("clientId"), "", login);
  }

  public FrontdeskClient itself() {
    return Frontdesk.anonymous().signInAsClient(id, secret);
  }

  public FrontdeskClient onBehalfOf(TestAccount person) {
    return bearer(signIn(person));
  }

  static FrontdeskClient bearer(RawAnswer tokens) {
    assertThat(tokens.status()).as(tokens.body()).isEqualTo(200);
    return Frontdesk.anonymous().withToken(tokens.json().path("access_token").asText());
  }

  static String refreshToken(RawAnswer tokens) {
    return tokens.json().required("refresh_token").asText();
  }

  static String error(RawAnswer answer) {
    return answer.status() + " " + answer.json().path("error").asText();
  }

  /** A good request, with these parameters over it. */
  URI authorizationUrl(Map<String, String> changes) {
    Map<String, String> query =
        new HashMap<>(
            Map.of(
                "response_type",
                "code",
                "client_id",
                id,
                "redirect_uri",
                CALLBACK,
                "state",
                "s t&ate",
                "code_challenge",
                CHALLENGE,
                "code_challenge_method",
                "S256"));
    query.putAll(changes);
    return URI.create(endpoint("authorization_endpoint") + "?" + Page.encode(query));
  }

  String code(TestAccount person) {
    return Page.open(authorizationUrl(Map.of())).signInAndAllow(person).callback().get("code");
  }

  RawAnswer signIn(TestAccount person) {
    return redeem(code(person), Map.of()).send();
  }

  RawRequest redeem(String code, Map<String, String> changes) {
    Map<String, String> parameters =
        new HashMap<>(Map.of("code", code, "code_verifier", VERIFIER, "redirect_uri", CALLBACK));
    parameters.putAll(changes);
    return grant("authorization_code", parameters);
  }

  RawRequest refresh(String token) {
    return grant("refresh_token", Map.of("refresh_token", token));
  }

  RawRequest grant(String type, Map<String, String> parameters) {
    Map<String, String> all = new HashMap<>(parameters);
    all.put("grant_type", type);
    return post("token_endpoint", all);
  }

  RawRequest post(String endpoint, Map<String, String> parameters) {
    Map<String, String> all = new HashMap<>(parameters);
    all.putAll(Map.of("client_id", id, "client_secret", secret));
    return RawRequest.to(endpoint(endpoint))
        .body("POST", BodyParser.FORM_ENCODED, Page.encode(all).getBytes(UTF_8));
  }

  static URI endpoint(String name) {
    return URI.create(Frontdesk.anonymous().home().follow("oauth-metadata").text(name));
  }
}
