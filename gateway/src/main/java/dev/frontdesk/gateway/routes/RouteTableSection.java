package dev.frontdesk.gateway.routes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One JSON object of the route table, read strictly, so that a typo is refused and does not
 * silently give the default.
 *
 * @param where its place in the table, for messages
 */
record RouteTableSection(String where, JsonNode json) {

  RouteTableSection withOnly(String... keys) {
    if (!json.isObject()) {
      throw new IllegalArgumentException(
          (where.isEmpty() ? "It" : where) + " must be a JSON object");
    }
    json.forEachEntry(
        (key, value) -> {
          if (!List.of(keys).contains(key)) {
            throw fault(key, "is not known. Known here: " + String.join(", ", keys));
          }
        });
    return this;
  }

  RouteTableSection at(String key) {
    return new RouteTableSection(name(key), json.path(key));
  }

  List<RouteTableSection> list(String key) {
    JsonNode values = json.path(key);
    if (!values.isMissingNode() && !values.isArray()) {
      throw fault(key, "must be a list");
    }
    return IntStream.range(0, values.size())
        .mapToObj(index -> new RouteTableSection(name(key) + "[" + index + "]", values.get(index)))
        .toList();
  }

  boolean has(String key) {
    return json.has(key);
  }

  /** This value, which must be text that the reader accepts. */
  <T> T as(Function<String, Optional<T>> reader, String expected) {
    return Optional.ofNullable(json.textValue())
        .flatMap(reader)
        .orElseThrow(() -> new IllegalArgumentException(where + " must be " + expected));
  }

  String matching(Pattern pattern, String expected) {
    return as(text -> Optional.of(text).filter(pattern.asMatchPredicate()), expected);
  }

  int number(String key, int fallback) {
    JsonNode value = json.path(key);
    if (has(key) && (!value.isInt() || value.intValue() < 0)) {
      throw fault(key, "must be a whole number, 0 or more");
    }
    return value.asInt(fallback);
  }

  boolean flag(String key) {
    if (has(key) && !json.path(key).isBoolean()) {
      throw fault(key, "must be true or false");
    }
    return json.path(key).asBoolean();
  }

  IllegalArgumentException fault(String key, String what) {
    return new IllegalArgumentException(name(key) + " " + what);
  }

  private String name(String key) {
    return where.isEmpty() ? key : where + "." + key;
  }
}
