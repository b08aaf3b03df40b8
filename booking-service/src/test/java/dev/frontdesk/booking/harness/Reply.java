package dev.frontdesk.booking.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.hal.HalReader;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An answer, from which the same user can go on by its links and forms. */
public record Reply(User user, Response http) {

  public JsonNode json() {
    try {
      return Json.parse(new String(http.asByteArray(), UTF_8));
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + http.asString(), e);
    }
  }

  public int status() {
    return http.statusCode();
  }

  public Reply expect(int status) {
    assertThat(status()).as("status of %s", http.asString()).isEqualTo(status);
    return this;
  }

  public Reply expectProblem(int status, String code) {
    assertThat(expect(status).text("code")).as("code of %s", http.asString()).isEqualTo(code);
    return this;
  }

  public Document document() {
    return HalReader.document("document", json());
  }

  public String text(String field) {
    return document().text(field).orElse(null);
  }

  public String url() {
    return document().self().href();
  }

  /** The same resource as it is now. */
  public Reply again() {
    return as(user);
  }

  public Reply as(User other) {
    return other.get(url()).expect(200);
  }

  public Reply follow(String relation) {
    return user.get(document().link(relation).orElseThrow(() -> missing(relation)).href())
        .expect(200);
  }

  public Form form(String name) {
    return document().form(name).orElseThrow(() -> missing(name));
  }

  public Set<String> forms() {
    return document().forms().keySet();
  }

  public Property asked(String field) {
    return form("required-fields").property(field).orElseThrow(() -> missing(field));
  }

  public Reply submit(String name) {
    return submit(name, Map.of());
  }

  /** Sends a form with the values that it holds, and these over them. */
  public Reply submit(String name, Map<String, ?> fields) {
    Form form = form(name);
    Map<String, Object> values = new HashMap<>();
    form.properties()
        .forEach(
            property -> property.value().ifPresent(value -> values.put(property.name(), value)));
    values.putAll(fields);
    return user.send(form.method(), form.target(), values, Map.of());
  }

  /** One field of each item of a collection. */
  public List<String> each(String field) {
    return document().embedded(Document.ITEM).stream()
        .map(item -> item.text(field).orElse(null))
        .toList();
  }

  private AssertionError missing(String name) {
    return new AssertionError("No " + name + " in " + http.asString());
  }

  /** A field that is a list of texts. */
  public List<String> texts(String field) {
    return json().path(field).valueStream().map(JsonNode::asText).toList();
  }

  /** Moves this booking. */
  public Reply move(Map<String, ?> answers) {
    return again().follow("reschedule").submit("required-fields", answers);
  }
}
