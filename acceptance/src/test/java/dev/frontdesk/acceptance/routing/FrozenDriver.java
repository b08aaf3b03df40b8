package dev.frontdesk.acceptance.routing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;

/**
 * An integrator's driver, from before any of the changes. It knows the root, two relations and one
 * form, and uses none of Frontdesk's code. Never edit it to make a test pass.
 */
final class FrozenDriver {
  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();
  private final String root;
  private final String token;
  private final Map<String, String> known;

  FrozenDriver(String root, String token, Map<String, String> known) {
    this.root = root;
    this.token = token;
    this.known = known;
  }

  /** Books the first free time, and gives the booking's id. */
  String book() throws IOException, InterruptedException {
    JsonNode answer = follow(send("GET", root, ""), "start-booking");
    while (answer.at("/_templates/required-fields").isObject()) {
      JsonNode form = answer.at("/_templates/required-fields");
      ObjectNode values = json.createObjectNode();
      for (JsonNode field : form.path("properties")) {
        String name = field.get("name").asText();
        if (field.has("value")) {
          values.set(name, field.get("value"));
        } else if (field.path("required").asBoolean()) {
          values.put(name, known.getOrDefault(name, field.at("/options/inline/0/value").asText()));
        }
      }
      answer = send(form.get("method").asText(), form.get("target").asText(), values.toString());
    }
    return follow(answer, "self").get("id").asText();
  }

  private JsonNode follow(JsonNode document, String relation)
      throws IOException, InterruptedException {
    return send("GET", document.at("/_links/" + relation + "/href").asText(), "");
  }

  private JsonNode send(String method, String url, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .headers("Authorization", "Bearer " + token, "Content-Type", "application/json")
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    JsonNode answer = json.readTree(response.body());
    if (response.statusCode() >= 300 && !answer.at("/_templates/required-fields").isObject()) {
      throw new IOException(
          method + " " + url + " gave " + response.statusCode() + ": " + response.body());
    }
    return answer;
  }
}
