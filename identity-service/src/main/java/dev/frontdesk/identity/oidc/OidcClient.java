package dev.frontdesk.identity.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The code flow with PKCE, state and nonce. It keeps nothing of a provider, so new keys and
 * endpoints count at once, and an outage shows before the browser is sent there. Every method
 * throws {@link ProviderFailure}. Call it outside any transaction.
 */
@Singleton
public final class OidcClient {
  private static final String DISCOVERY = "/.well-known/openid-configuration";
  private static final Pattern ERROR_CODE = Pattern.compile("\\w{1,50}");

  private final GuardedHttpClient http;
  private final ProviderCalls calls;
  private final Clock clock;

  /** Derives a visit's verifier and nonce from its state, so that neither is stored. */
  private final Seal seal;

  OidcClient(GuardedHttpClient http, ProviderCalls calls, Clock clock, KitConfig config) {
    this.http = http;
    this.calls = calls;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "signing in at a provider");
  }

  /** Finds out whether a provider answers at this issuer. */
  public void probe(UUID clinic, String issuer) {
    calls.run(clinic, () -> discover(issuer));
  }

  /**
   * Where to send the browser.
   *
   * @param afresh whether the provider should ask again, although it has a session
   */
  public String authorizationUrl(Registration client, String state, boolean afresh) {
    String endpoint =
        endpoint(
            calls.run(client.clinic(), () -> discover(client.issuer())), "authorization_endpoint");
    Map<String, String> query =
        new TreeMap<>(
            Map.of(
                "response_type",
                "code",
                "scope",
                "openid",
                "client_id",
                client.clientId(),
                "redirect_uri",
                client.redirectUri(),
                "state",
                state,
                "nonce",
                nonce(state),
                "code_challenge",
                RandomSecrets.hash(verifier(state)),
                "code_challenge_method",
                "S256"));
    if (afresh) {
      query.put("prompt", "login");
    }
    return Urls.withQuery(endpoint, query);
  }

  /** Who came back with these parameters, whose state the caller has checked. */
  public String subject(Registration client, String state, JsonNode callback) {
    if (callback.has("iss") && !callback.get("iss").asText().equals(client.issuer())) {
      throw new ProviderFailure(
          ProviderFailure.Kind.REFUSED, Messages.get("identity.oidc.bad-claim", "iss"));
    }
    if (callback.has("error") || callback.path("code").asText().isEmpty()) {
      throw refusal(callback);
    }
    return calls.run(
        client.clinic(),
        () -> {
          JsonNode metadata = discover(client.issuer());
          String token = idToken(client, metadata, callback.get("code").asText(), state);
          return new IdTokenCheck(
                  client, fetch(endpoint(metadata, "jwks_uri")), nonce(state), clock.instant())
              .subjectOf(token);
        });
  }

  private JsonNode discover(String issuer) {
    JsonNode metadata = fetch(issuer.replaceFirst("/$", "") + DISCOVERY);
    String named = endpoint(metadata, "issuer");
    if (!named.equals(issuer)) {
      throw new ProviderFailure(
          ProviderFailure.Kind.MISCONFIGURED, Messages.get("identity.oidc.other-issuer", named));
    }
    return metadata;
  }

  private String idToken(Registration client, JsonNode metadata, String code, String state) {
    Map<String, String> form =
        new TreeMap<>(
            Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                client.redirectUri(),
                "code_verifier",
                verifier(state)));
    List<String> methods =
        metadata
            .path("token_endpoint_auth_methods_supported")
            .valueStream()
            .map(JsonNode::asText)
            .toList();
    boolean basic =
        methods.contains("client_secret_basic") || !methods.contains("client_secret_post");
    if (!basic) {
      form.putAll(Map.of("client_id", client.clientId(), "client_secret", client.clientSecret()));
    }
    GuardedHttpClient.Answer answer =
        http.post(endpoint(metadata, "token_endpoint"), form, basic ? basic(client) : null);
    if (answer.status() >= 500) {
      throw answered(answer);
    }
    if (!answer.body().path("id_token").isTextual()) {
      throw refusal(answer.body());
    }
    return answer.body().get("id_token").asText();
  }

  private JsonNode fetch(String url) {
    GuardedHttpClient.Answer answer = http.get(url);
    if (answer.status() != 200 || answer.body().isEmpty()) {
      throw answered(answer);
    }
    return answer.body();
  }

  private String verifier(String state) {
    return seal.digest("verifier " + state);
  }

  private String nonce(String state) {
    return seal.digest("nonce " + state);
  }

  private static String basic(Registration client) {
    String pair =
        URLEncoder.encode(client.clientId(), UTF_8)
            + ":"
            + URLEncoder.encode(client.clientSecret(), UTF_8);
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  private static String endpoint(JsonNode metadata, String name) {
    String url = metadata.path(name).asText();
    if (!url.matches("https?://[!-~&&[^#]]{1,2000}")) {
      throw new ProviderFailure(
          ProviderFailure.Kind.MISCONFIGURED, Messages.get("identity.oidc.metadata-lacks", name));
    }
    return url;
  }

  private static ProviderFailure answered(GuardedHttpClient.Answer answer) {
    return new ProviderFailure(
        ProviderFailure.Kind.DOWN, Messages.get("identity.oidc.unusable-answer", answer.status()));
  }

  /** Only the error's code is shown, since anyone can write its description into a link. */
  private static ProviderFailure refusal(JsonNode answer) {
    String error = answer.path("error").asText();
    if (error.equals("access_denied")) {
      return new ProviderFailure(
          ProviderFailure.Kind.REFUSED, Messages.get("identity.oidc.denied"));
    }
    if (error.equals("invalid_client")) {
      return new ProviderFailure(
          ProviderFailure.Kind.MISCONFIGURED, Messages.get("identity.oidc.wrong-client"));
    }
    return new ProviderFailure(
        Set.of("server_error", "temporarily_unavailable").contains(error)
            ? ProviderFailure.Kind.DOWN
            : ProviderFailure.Kind.REFUSED,
        ERROR_CODE.matcher(error).matches()
            ? Messages.get("identity.oidc.error", error)
            : Messages.get("identity.oidc.no-token"));
  }
}
