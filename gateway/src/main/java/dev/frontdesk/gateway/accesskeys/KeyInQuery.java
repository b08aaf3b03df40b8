package dev.frontdesk.gateway.accesskeys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The access keys in a query, taken out of it.
 *
 * @param rest the other parameters, spelled as they came
 */
record KeyInQuery(List<String> keys, String rest) {
  private static final String NAME = "accessKey";

  static KeyInQuery of(@Nullable String query) {
    if (query == null) {
      return new KeyInQuery(List.of(), "");
    }
    List<String> keys = new ArrayList<>();
    StringJoiner rest = new StringJoiner("&");
    for (String pair : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (decode(parts[0]).equals(NAME)) {
        keys.add(parts.length == 2 ? decode(parts[1]) : "");
      } else {
        rest.add(pair);
      }
    }
    return new KeyInQuery(keys, rest.toString());
  }

  /** What cannot be decoded stays as it is, for whoever reads the query to refuse. */
  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }
}
