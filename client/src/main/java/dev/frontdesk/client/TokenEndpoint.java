package dev.frontdesk.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The OAuth grants of one server, as its {@code oauth-metadata} describes them. */
public final class TokenEndpoint {
  private static final String PASSWORD = "password";
  private static final Set<Integer> NO_LONGER_THERE = Set.of(404, 410);

  private final Transport transport;
  private final Supplier<JsonNode> discovery;
  private volatile JsonNode metadata;

  TokenEndpoint(Transport transport, Supplier<JsonNode> discovery) {
    this.transport = transport;
    this.discovery = discovery;
    this.metadata = discovery.get();
  }

  public boolean takesPasswords() {
    return offers(PASSWORD);
  }

  public Tokens password(String username, String password) {
    return grant(PASSWORD, Map.of("username", username, PASSWORD, password));
  }

  public Tokens clientCredentials(String clientId, String clientSecret) {
    return grant(
        "client_credentials", Map.of("client_id", clientId, "client_secret", clientSecret));
  }

  /** Trades a refresh token of the built-in public client for new tokens. */
  public Tokens refresh(String refreshToken) {
    Tokens fresh =
        grant(
            "refresh_token",
            Map.of("client_id", CodeRequest.CLIENT_ID, "refresh_token", refreshToken));
    return fresh.refreshToken() == null
        ? new Tokens(fresh.accessToken(), refreshToken, fresh.lifetime(), fresh.scope())
        : fresh;
  }

  /** Begins a sign-in in a browser, which will come back to this address on loopback. */
  public CodeRequest authorize(URI redirect) {
    String page = metadata.path("authorization_endpoint").asText();
    transport.requireTrusted(Request.get(page).url());
    return new CodeRequest(this, page, metadata.path("issuer").asText(), redirect);
  }

  /** Ends a refresh token of the built-in public client. */
  public void revoke(String refreshToken) {
    HttpResponse<String> answer =
        transport.send(
            Request.credentials(
                metadata.path("revocation_endpoint").asText(),
                Map.of("client_id", CodeRequest.CLIENT_ID, "token", refreshToken)),
            null);
    if (answer.statusCode() != HttpURLConnection.HTTP_OK) {
      throw Transport.notADocument(answer);
    }
  }

  private boolean offers(String grantType) {
    return metadata
        .path("grant_types_supported")
        .valueStream()
        .anyMatch(each -> each.asText().equals(grantType));
  }

  private HttpResponse<String> post(Map<String, String> parameters) {
    return transport.send(
        Request.credentials(metadata.path("token_endpoint").asText(), parameters), null);
  }

  Tokens grant(String grantType, Map<String, String> parameters) {
    if (!offers(grantType)) {
      throw new SignInException(
          "unsupported_grant_type", "this server has the " + grantType + " grant turned off.");
    }
    Map<String, String> all = new LinkedHashMap<>(parameters);
    all.put("grant_type", grantType);
    HttpResponse<String> answer = post(all);
    if (NO_LONGER_THERE.contains(answer.statusCode())) {
      // The endpoint may have moved since discovery, so discover it again.
      metadata = discovery.get();
      answer = post(all);
    }
    JsonNode json = Transport.json(answer);
    if (!json.hasNonNull("access_token")) {
      String error = json.path("error").asText(json.path("code").asText("server_error"));
      throw new SignInException(
          error, json.path("error_description").asText(json.path("detail").asText(error)));
    }
    return new Tokens(
        json.path("access_token").asText(),
        json.path("refresh_token").textValue(),
        Duration.ofSeconds(json.path("expires_in").asLong()),
        json.path("scope").asText());
  }
}
