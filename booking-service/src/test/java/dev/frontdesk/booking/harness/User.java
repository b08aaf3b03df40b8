package dev.frontdesk.booking.harness;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.kit.caller.Caller;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.Map;

/** Someone who calls the service over HTTP. */
public record User(Caller caller, String token) {
  static final String ORIGIN = "http://frontdesk.test";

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
            .header("Authorization", "Bearer " + token)
            .headers(headers);
    if (fields != null) {
      request.contentType(Form.JSON).body(fields);
    }
    return new Reply(
        this, request.redirects().follow(false).request(method, url.replace(ORIGIN, "")));
  }
}
