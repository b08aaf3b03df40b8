package dev.frontdesk.acceptance.crawler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills a form as a client would that knows nothing but what the form says. */
final class Filling {
  private Filling() {}

  static Map<String, List<String>> held(Form form) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    form.properties().stream()
        .filter(property -> !property.values().isEmpty())
        .forEach(property -> values.put(property.name(), property.values()));
    return values;
  }

  /** Something for each field that must not stay empty. It may well be refused as a value. */
  static Map<String, List<String>> madeUp(Form form, World world) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    form.properties().stream()
        .filter(
            property ->
                property.values().isEmpty()
                    && (property.required() || property.name().equals("name")))
        .forEach(property -> values.put(property.name(), List.of(madeUp(property, world))));
    return values;
  }

  private static String madeUp(Property property, World world) {
    if (world.knownValues().containsKey(property.name())) {
      return world.knownValues().get(property.name());
    }
    if (!property.options().isEmpty()) {
      return property.options().get(0).value();
    }
    return switch (property.input().type()) {
      case "number" -> Integer.toString(requireNonNullElse(property.input().min(), 1));
      case "email" -> Frontdesk.unique("crawler") + "@example.org";
      case "password" -> world.password();
      default -> Frontdesk.unique("crawler");
    };
  }

  /** The submission, encoded as a client of this format would. */
  static RawRequest request(Form form, Map<String, List<String>> values, Format format) {
    RawRequest request = RawRequest.to(URI.create(form.target())).accept(format.mediaType());
    if (form.contentType().equals(BodyParser.FORM_ENCODED)) {
      return request.body(form.method(), form.contentType(), encoded(values).getBytes(UTF_8));
    }
    if (!form.contentType().equals(Form.JSON)) {
      return request.body(form.method(), "text/csv", "name\nCasey Crawler\n".getBytes(UTF_8));
    }
    ObjectNode members = Json.object();
    values.forEach((name, held) -> members.put(name, String.join(",", held)));
    return format == Format.JSON_API
        ? request.body(
            form.method(),
            format.mediaType(),
            Json.bytes(Json.object().set("data", Json.object().set("attributes", members))))
        : request.body(form.method(), Form.JSON, Json.bytes(members));
  }

  static String encoded(Map<String, List<String>> values) {
    return values.entrySet().stream()
        .flatMap(
            field ->
                field.getValue().stream()
                    .map(value -> field.getKey() + "=" + URLEncoder.encode(value, UTF_8)))
        .collect(joining("&"));
  }
}
