package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON:API's spellings of the query parameters. */
final class JsonApiQuery {
  private static final Pattern FILTER = Pattern.compile("filter\\[(.*)]");
  private static final Map<String, String> ALIASES =
      Map.of(
          "include",
          "embed",
          "page[size]",
          "limit",
          "page[limit]",
          "limit",
          "page[number]",
          "page",
          "page[cursor]",
          "cursor");

  private JsonApiQuery() {}

  /**
   * Translates a JSON:API query to the plain parameter names. An unsupported parameter is refused
   * if the client would otherwise assume that it was applied.
   */
  static ObjectNode plain(ObjectNode query, List<Field<?>> fields) {
    ObjectNode plain = Json.object();
    query.forEachEntry((name, value) -> plain.set(plain(name, fields), value));
    return plain;
  }

  private static String plain(String name, List<Field<?>> fields) {
    Matcher filter = FILTER.matcher(name);
    if (filter.matches()) {
      if (!has(fields, filter.group(1))) {
        throw Problems.INVALID_QUERY.at(name, Messages.get("kit.json-api-query.unknown-filter"));
      }
      return filter.group(1);
    }
    if (name.startsWith("page[") && !ALIASES.containsKey(name)) {
      throw Problems.INVALID_QUERY.at(name, Messages.get("kit.json-api-query.unknown-paging"));
    }
    if (name.equals("sort") && !has(fields, name)) {
      throw Problems.INVALID_QUERY.at(name, Messages.get("kit.json-api-query.cannot-sort"));
    }
    return ALIASES.getOrDefault(name, name);
  }

  private static boolean has(List<Field<?>> fields, String name) {
    return fields.stream().anyMatch(field -> field.name().equals(name));
  }
}
