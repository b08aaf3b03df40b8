package dev.frontdesk.booking.harness;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.kit.caller.Caller;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.Map;

/** Someone who calls the service over HTTP. */
public final class User {
  static final String ORIGIN = "http://frontdesk.test";

  private final Caller caller;
  private final TestIssuer issuer;
  private String token;

  User(Caller caller, TestIssuer issuer) {
    this.caller = caller;
    this.issuer = issuer;
  }

  public Caller caller() {
    return caller;
  }

  /** Signing is slow and many users never call, so the token is made when it is first needed. */
  public synchronized String token() {
    if (token == null) {
      token = issuer.token(caller);
    }
    return token;
  }

  /** Takes a URL from a document, or one of the service's own paths. */
  public Reply get(String url) {
    return send("GET", url, null, Map.of());
  }

  public Reply post(String url, Map<String, ?> fields) {
    return send("POST", url, fields, Map.of());
  }

  public Reply send(String method, String url, Map<String, ?> fields, Map<String, String> headers) {
    RequestSpecification request =
        RestAssured.given()
            .urlEncodingEnabled(false)
            .header("Authorization", "Bearer " + token())
            .headers(headers);
    if (fields != null) {
      request.contentType(Form.JSON).body(fields);
    }
    return new Reply(
        this, request.redirects().follow(false).request(method, url.replace(ORIGIN, "")));
  }
}
