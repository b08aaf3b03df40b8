package dev.frontdesk.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A URL of this site as a path and its parameters. It has no host, so it is safe to redirect to,
 * whoever wrote it.
 */
public record PathAndQuery(String path, Map<String, String> query) {
  private static final Pattern TEMPLATE = Pattern.compile("\\{\\?[^}]*}$");
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]*");
  private static final Pattern PLAIN_PATH =
      Pattern.compile("/(?!/)(?:[\\w/.~!$&'()*+,;=:@-]|%\\p{XDigit}{2})*+");

  /**
   * Reads a URL, or a template whose parameters are all optional. A repeated name's values are
   * joined by commas.
   */
  public static PathAndQuery of(String url) {
    String[] parts =
        ORIGIN.matcher(TEMPLATE.matcher(url).replaceFirst("")).replaceFirst("").split("\\?", 2);
    String path = parts[0].isEmpty() ? "/" : parts[0];
    if (!PLAIN_PATH.matcher(path).matches()) {
      throw Problems.NOT_FOUND.because(Messages.get("gateway.path-and-query.not-found"));
    }
    Map<String, String> query = new LinkedHashMap<>();
    BodyParser.query(parts.length == 2 ? parts[1] : null)
        .forEachEntry(
            (name, value) ->
                query.put(
                    URLEncoder.encode(name, UTF_8),
                    value.isArray()
                        ? value
                            .valueStream()
                            .map(JsonNode::asText)
                            .filter(text -> !text.isEmpty())
                            .collect(joining(","))
                        : value.asText()));
    query.values().removeIf(String::isEmpty);
    return new PathAndQuery(path, query);
  }

  public Optional<String> get(String name) {
    return Optional.ofNullable(query.get(name));
  }

  public boolean has(String name, String value) {
    return value.equals(query.get(name));
  }

  public PathAndQuery with(String name, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(query);
    changed.put(name, value.toString());
    return new PathAndQuery(path, changed);
  }

  /**
   * A collection for the sake of its title, links or forms. Its items would go into the access log,
   * although nobody sees them.
   */
  public PathAndQuery withoutItems() {
    return with("items", false);
  }

  public PathAndQuery without(String... names) {
    Map<String, String> changed = new LinkedHashMap<>(query);
    Stream.of(names).forEach(changed::remove);
    return new PathAndQuery(path, changed);
  }

  public String local() {
    return Urls.withQuery(path, query);
  }

  @Override
  public String toString() {
    return local();
  }
}
