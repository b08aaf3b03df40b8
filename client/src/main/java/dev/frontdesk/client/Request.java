package dev.frontdesk.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One request, in a shape that can be sent again.
 *
 * @param secret whether the body holds credentials, and so may go only to a trusted origin
 */
record Request(
    String method,
    URI url,
    Map<String, String> headers,
    @Nullable BodyPublisher body,
    boolean secret) {
  private static final String CONTENT_TYPE = "Content-Type";
  private static final String IDEMPOTENCY_KEY = "Idempotency-Key";

  static Request get(String url) {
    return new Request("GET", parse(url), Map.of(), null, false);
  }

  static Request credentials(String url, Map<String, String> parameters) {
    String body =
        parameters.entrySet().stream()
            .map(each -> pair(each.getKey(), each.getValue()))
            .collect(joining("&"));
    return new Request(
        "POST",
        parse(url),
        Map.of(CONTENT_TYPE, BodyParser.FORM_ENCODED, "Accept", Form.JSON),
        BodyPublishers.ofString(body),
        true);
  }

  /** The form with every value that it holds, and the given ones over those. */
  static Request submitting(Form form, Map<String, ?> given) {
    ObjectNode values = values(form, given);
    if (!form.writes()) {
      return get(withQuery(form, values));
    }
    Map<String, String> headers = new LinkedHashMap<>();
    headers.put(CONTENT_TYPE, Form.JSON);
    if (form.method().equals("POST")) {
      // A 503 does not say whether the write happened. The key makes it safe to send it again.
      headers.put(IDEMPOTENCY_KEY, UUID.randomUUID().toString());
    }
    return new Request(
        form.method(),
        parse(form.target()),
        headers,
        BodyPublishers.ofString(values.toString()),
        false);
  }

  /** A form whose body is a file, and whose fields therefore go in the query. */
  static Request uploading(Form form, Map<String, ?> given, Path file) {
    try {
      return new Request(
          form.method(),
          parse(withQuery(form, values(form, given))),
          Map.of(CONTENT_TYPE, form.contentType(), IDEMPOTENCY_KEY, UUID.randomUUID().toString()),
          BodyPublishers.ofFile(file),
          false);
    } catch (FileNotFoundException e) {
      throw new UncheckedIOException(e);
    }
  }

  Request with(String header, String value) {
    Map<String, String> all = new LinkedHashMap<>(headers);
    all.put(header, value);
    return new Request(method, url, all, body, secret);
  }

  Request movedTo(String location) {
    return new Request(method, resolve(location), headers, body, secret);
  }

  Request seeOther(String location) {
    return get(resolve(location).toString());
  }

  private URI resolve(String location) {
    try {
      return parse(url.resolve(new URI(location)).toString());
    } catch (URISyntaxException e) {
      throw notAUrl(location);
    }
  }

  private static URI parse(String href) {
    try {
      URI parsed = new URI(href);
      if (Origin.isHttp(parsed)) {
        return parsed;
      }
    } catch (URISyntaxException e) {
      throw notAUrl(href);
    }
    throw notAUrl(href);
  }

  private static UnexpectedAnswerException notAUrl(String href) {
    return new UnexpectedAnswerException(
        "The server pointed to \"" + href + "\", which is not an http or https URL.");
  }

  private static JsonNode json(@Nullable Object value) {
    if (value instanceof Collection<?> several) {
      return Json.array().addAll(several.stream().map(Request::json).toList());
    }
    return value == null ? NullNode.getInstance() : TextNode.valueOf(value.toString());
  }

  private static ObjectNode values(Form form, Map<String, ?> given) {
    ObjectNode values = Json.object();
    for (Property property : form.properties()) {
      if (!property.values().isEmpty()) {
        values.set(
            property.name(),
            json(property.input().multiple() ? property.values() : property.values().get(0)));
      }
    }
    given.forEach((name, value) -> values.set(name, json(value)));
    return values;
  }

  private static String withQuery(Form form, ObjectNode values) {
    return values.isEmpty() ? form.target() : form.target() + "?" + query(values);
  }

  private static String query(ObjectNode values) {
    StringJoiner query = new StringJoiner("&");
    values.forEachEntry(
        (name, value) ->
            (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(each -> !each.isNull())
                .forEach(each -> query.add(pair(name, each.asText()))));
    return query.toString();
  }

  private static String pair(String name, String value) {
    return URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
  }
}
