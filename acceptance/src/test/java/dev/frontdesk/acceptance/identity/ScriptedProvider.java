package dev.frontdesk.acceptance.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * An OpenID provider on loopback that gives whatever ID token a test tells it to, which no real one
 * would.
 */
public final class ScriptedProvider implements AutoCloseable {
  static final String CLIENT_ID = "frontdesk";

  final String issuer;
  private final ECKey key = newKey();
  private final HttpServer server;
  private final Map<String, String> answers = new ConcurrentHashMap<>();

  public ScriptedProvider() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    issuer = "http://127.0.0.1:" + server.getAddress().getPort();
    answers.put(
        "/.well-known/openid-configuration",
        Json.objectOf(
                Map.of(
                    "issuer",
                    issuer,
                    "authorization_endpoint",
                    issuer + "/auth?tenant=1",
                    "token_endpoint",
                    issuer + "/token",
                    "jwks_uri",
                    issuer + "/keys"))
            .toString());
    answers.put("/keys", new JWKSet(key).toString(true));
    server.createContext(
        "/",
        exchange -> {
          exchange.getRequestBody().readAllBytes();
          byte[] body =
              answers
                  .getOrDefault(exchange.getRequestURI().getPath(), "<html>Not here</html>")
                  .getBytes(UTF_8);
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  public Resource addTo(TestClinic clinic, Map<String, ?> more) {
    Map<String, Object> fields =
        new HashMap<>(
            Map.of(
                "name",
                "Staff login",
                "issuer",
                issuer,
                "clientId",
                CLIENT_ID,
                "clientSecret",
                "the provider's secret"));
    fields.putAll(more);
    return clinic.resource().follow("identity-providers").submit("create", fields);
  }

  /** Links a subject to the account of someone who is signed in. */
  public void link(Resource provider, TestAccount owner, String subject) {
    URI onward =
        URI.create(
            owner
                .client()
                .home()
                .follow("my-account")
                .follow("outside-identities")
                .submit(
                    "link", Map.of("provider", provider.id(), "currentPassword", owner.password()))
                .link("continue")
                .href());
    Tab tab = new Tab();
    assertThat(
            tab.open(answer(tab.submit(tab.get(onward), "provider-link", Map.of()), subject))
                .body())
        .contains("Single sign-on is set up");
  }

  void serve(String path, String body) {
    answers.put(path, body);
  }

  /** Gives the URL that brings the browser back as this subject. */
  URI answer(RawAnswer sentHere, String subject) {
    return answer(sentHere, claims -> sign(claims.subject(subject), key));
  }

  URI answer(RawAnswer sentHere, Function<JWTClaimsSet.Builder, String> token) {
    JsonNode query = BodyParser.query(Tab.location(sentHere).getRawQuery());
    JWTClaimsSet.Builder claims =
        new JWTClaimsSet.Builder()
            .issuer(issuer)
            .audience(CLIENT_ID)
            .claim("nonce", query.required("nonce").asText())
            .claim("iat", Instant.now().getEpochSecond())
            .claim("exp", Instant.now().getEpochSecond() + 300);
    serve("/token", Json.object().put("id_token", token.apply(claims)).toString());
    return URI.create(
        query.required("redirect_uri").asText()
            + "?code=any&state="
            + query.required("state").asText());
  }

  String sign(JWTClaimsSet.Builder claims) {
    return sign(claims, key);
  }

  static String sign(JWTClaimsSet.Builder claims, ECKey with) {
    try {
      SignedJWT token =
          new SignedJWT(
              new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(with.getKeyID()).build(),
              claims.build());
      token.sign(new ECDSASigner(with));
      return token.serialize();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  static ECKey newKey() {
    try {
      return new ECKeyGenerator(Curve.P_256).keyID("the same for all").generate();
    } catch (JOSEException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
