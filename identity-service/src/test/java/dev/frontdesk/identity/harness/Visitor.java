package dev.frontdesk.identity.harness;

import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.DirectoryCache;
import io.quarkus.arc.Arc;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Map;
import java.util.UUID;

/** Someone at one network address, who calls the service as the gateway would pass it on. */
public record Visitor(String username, String address) {
  public static final String PASSWORD = Surroundings.SECRET;
  public static final String CLI = "frontdesk-cli";
  public static final String GATEWAY = "gateway";

  private static final String VERIFIER = "v".repeat(43);
  private static final Directory DIRECTORY =
      new Directory(
          Map.of(
              "identity",
              new Directory.Mount("", Surroundings.ORIGIN),
              GATEWAY,
              new Directory.Mount("", Surroundings.ORIGIN)),
          Map.of(PlaceNames.SESSION_CALLBACK, new Directory.Place(GATEWAY, "/callback")));

  public static Visitor named(String username) {
    return new Visitor(username, UUID.randomUUID().toString());
  }

  public static Visitor registered(String prefix) {
    return named(prefix + UUID.randomUUID()).register();
  }

  public Visitor register() {
    registration().then().statusCode(201);
    return this;
  }

  public Response registration() {
    return request()
        .formParams("username", username, "name", "Sam Doe", "email", email(), "password", PASSWORD)
        .post("/register");
  }

  public String email() {
    return username + "@example.org";
  }

  public Visitor elsewhere() {
    return named(username);
  }

  public RequestSpecification request() {
    String directory = Arc.container().select(DirectoryCache.class).get().publish(DIRECTORY);
    return RestAssured.given()
        .redirects()
        .follow(false)
        .header(Directory.HEADER, directory)
        .header("Frontdesk-Client-Address", address);
  }

  public Response signIn(String client, String password) {
    return request()
        .formParams(
            "response_type",
            "code",
            "client_id",
            client,
            "redirect_uri",
            callback(client),
            "code_challenge",
            RandomSecrets.hash(VERIFIER),
            "code_challenge_method",
            "S256",
            "username",
            username,
            "password",
            password)
        .post(OAuthEndpoints.AUTHORIZE);
  }

  public String code(String client) {
    String location = signIn(client, PASSWORD).then().statusCode(303).extract().header("Location");
    return BodyParser.query(URI.create(location).getRawQuery()).get("code").asText();
  }

  public Response redeem(String client, String code) {
    return as(client)
        .formParams(
            "grant_type",
            "authorization_code",
            "code",
            code,
            "code_verifier",
            VERIFIER,
            "redirect_uri",
            callback(client))
        .post(OAuthEndpoints.TOKEN);
  }

  public Response refresh(String client, String token) {
    return as(client)
        .formParams("grant_type", "refresh_token", "refresh_token", token)
        .post(OAuthEndpoints.TOKEN);
  }

  public String token(String client, String kind) {
    return redeem(client, code(client)).then().statusCode(200).extract().path(kind);
  }

  public RequestSpecification bearing(String token) {
    return request().header("Authorization", "Bearer " + token);
  }

  private RequestSpecification as(String client) {
    return request()
        .formParams(
            "client_id", client, "client_secret", client.equals(CLI) ? "" : Surroundings.SECRET);
  }

  private static String callback(String client) {
    return (client.equals(CLI) ? "http://127.0.0.1:4711" : Surroundings.ORIGIN) + "/callback";
  }
}
