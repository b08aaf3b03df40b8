package dev.frontdesk.gateway.fhir.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parameters of one search. Whatever it cannot honour it refuses, because ignoring a filter
 * would show the wrong people.
 */
public final class Search {

  public static final String INCLUDE = "_include";
  public static final int MOST_A_PAGE = 100;

  static final String CURSOR = "_cursor";

  private static final String COUNT = "_count";
  private static final int USUAL_COUNT = 50;
  private static final int MOST_VALUES = 120;

  /** So that the search still fits a URL: that of the API's list, and that of the next page. */
  private static final int LONGEST = 8000;

  private static final Pattern UNESCAPED_COMMA = Pattern.compile("(?<!\\\\),");

  /** By name, with any modifier. Each time that a parameter is given, it narrows the search. */
  private final Map<String, List<String>> given;

  private Search(Map<String, List<String>> given) {
    this.given = given;
  }

  public static Search of(List<SearchParameter> known, ObjectNode query) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    query.forEachEntry(
        (name, sent) ->
            (sent.isArray() ? sent.valueStream() : Stream.of(sent))
                .forEach(value -> admit(known, name, value.asText().strip(), given)));
    List<String> values = given.values().stream().flatMap(List::stream).toList();
    if (values.stream().mapToLong(value -> alternatives(value).size()).sum() > MOST_VALUES
        || URLEncoder.encode(String.join("", values), UTF_8).length() > LONGEST) {
      throw FhirProblems.TOO_COSTLY.because(
          Messages.get("gateway.fhir.too-many-values", MOST_VALUES, LONGEST));
    }
    return new Search(given);
  }

  /** The search of a conditional create, which must filter, and may not page. */
  public static Search ofCondition(List<SearchParameter> known, ObjectNode query) {
    ObjectNode filters = query.deepCopy().remove(List.of(COUNT, CURSOR, INCLUDE, "_sort"));
    if (filters.isEmpty()) {
      throw Problems.INVALID_QUERY.at("If-None-Exist", Messages.get("gateway.fhir.empty-value"));
    }
    return of(known, filters.put(COUNT, "2"));
  }

  /** Adds one more occurrence of a parameter, or several, to a query. */
  public static void add(ObjectNode query, String name, JsonNode value) {
    ArrayNode all = Json.array();
    Stream.of(query.path(name), value)
        .filter(each -> !each.isMissingNode())
        .flatMap(each -> each.isArray() ? each.valueStream() : Stream.of(each))
        .forEach(all::add);
    query.set(name, all);
  }

  private static void admit(
      List<SearchParameter> known, String name, String value, Map<String, List<String>> given) {
    String[] parts = name.split(":", 2);
    String modifier = parts.length == 2 ? parts[1] : "";
    Optional<SearchParameter> parameter =
        known.stream().filter(each -> each.name().equals(parts[0])).findFirst();
    boolean namesType =
        parameter.filter(each -> each.kind() == SearchParameter.Kind.REFERENCE).isPresent()
            && modifier.matches("[A-Z][A-Za-z]+");
    if (!(name.equals(COUNT)
        || name.equals(CURSOR)
        || namesType
        || parameter.filter(each -> takes(each, modifier)).isPresent())) {
      throw FhirProblems.NOT_SUPPORTED.at(
          name,
          Messages.get(
              "gateway.fhir.unknown-parameter",
              known.stream().map(SearchParameter::name).collect(joining(", "))));
    }
    List<String> alternatives = alternatives(value);
    if (alternatives.stream().anyMatch(each -> Token.parse(each).value().isEmpty())) {
      throw Problems.INVALID_QUERY.at(name, Messages.get("gateway.fhir.empty-value"));
    }
    List<String> fixed = parameter.map(SearchParameter::values).orElse(List.of());
    if (!fixed.isEmpty()
        && !alternatives.stream().allMatch(each -> fixed.contains(Token.parse(each).value()))) {
      throw FhirProblems.NOT_SUPPORTED.at(
          name, Messages.get("gateway.fhir.unknown-value", String.join(", ", fixed)));
    }
    given
        .computeIfAbsent(namesType ? parts[0] : name, absent -> new ArrayList<>())
        .add(
            namesType
                ? alternatives.stream()
                    .map(id -> id.contains("/") ? id : modifier + "/" + id)
                    .collect(joining(","))
                : value);
  }

  private static boolean takes(SearchParameter parameter, String modifier) {
    return modifier.isEmpty()
        || (parameter.kind() == SearchParameter.Kind.STRING
            && parameter.values().isEmpty()
            && TextMatch.MODIFIERS.contains(":" + modifier));
  }

  private static List<String> alternatives(String value) {
    return Stream.of(UNESCAPED_COMMA.split(value, -1))
        .map(each -> each.replaceAll("\\\\([,|$\\\\])", "$1").strip())
        .toList();
  }

  /** Each occurrence of a parameter, as its alternatives. */
  public List<List<String>> all(String name) {
    return given.getOrDefault(name, List.of()).stream().map(Search::alternatives).toList();
  }

  /** The alternatives of a parameter that may occur once. */
  public Optional<List<String>> anyOf(String name) {
    return single(name, all(name));
  }

  /** The value of a parameter that may occur once, and without alternatives. */
  public Optional<String> one(String name) {
    return anyOf(name).flatMap(alternatives -> single(name, alternatives));
  }

  private static <T> Optional<T> single(String name, List<T> values) {
    if (values.size() > 1) {
      throw FhirProblems.NOT_SUPPORTED.at(name, Messages.get("gateway.fhir.one-value"));
    }
    return values.stream().findFirst();
  }

  /** Whether each occurrence of the parameter has an alternative that fits. */
  public boolean allows(String name, Predicate<String> fits) {
    return all(name).stream().allMatch(alternatives -> alternatives.stream().anyMatch(fits));
  }

  /** Whether a string parameter, with whichever modifiers it has, finds one of these fields. */
  public boolean allowsText(String name, Document item, String... fields) {
    List<String> texts = Stream.of(fields).flatMap(field -> item.text(field).stream()).toList();
    return TextMatch.MODIFIERS.stream()
        .allMatch(
            modifier ->
                allows(
                    name + modifier,
                    wanted ->
                        texts.stream().anyMatch(text -> TextMatch.fits(modifier, wanted, text))));
  }

  /** The texts that every match of a string parameter must hold. */
  public Stream<String> requiredTexts(String name) {
    return TextMatch.MODIFIERS.stream()
        .flatMap(modifier -> all(name + modifier).stream())
        .filter(alternatives -> alternatives.size() == 1)
        .map(alternatives -> alternatives.get(0));
  }

  public int count() {
    String count = one(COUNT).orElse(Integer.toString(USUAL_COUNT));
    if (!count.matches("[1-9]\\d{0,9}")) {
      throw Problems.INVALID_QUERY.at(COUNT, Messages.get("gateway.fhir.bad-count"));
    }
    return (int) Math.min(MOST_A_PAGE, Long.parseLong(count));
  }

  /** Where this page starts, unless it is the first. */
  public Optional<String> cursor() {
    return one(CURSOR);
  }

  public static ProblemException badCursor() {
    return Problems.INVALID_QUERY.at(CURSOR, Messages.get("gateway.fhir.bad-cursor"));
  }

  /** This search with one more occurrence of a parameter. */
  public Search and(String name, String value) {
    Map<String, List<String>> more = new LinkedHashMap<>(given);
    more.put(
        name,
        Stream.concat(given.getOrDefault(name, List.of()).stream(), Stream.of(value)).toList());
    return new Search(more);
  }

  /** The query of this search, for the page at a cursor. */
  String query(Optional<String> cursor) {
    Map<String, List<String>> all = new LinkedHashMap<>(given);
    all.put(COUNT, List.of(Integer.toString(count())));
    all.put(CURSOR, cursor.stream().toList());
    StringJoiner query = new StringJoiner("&");
    all.forEach(
        (name, values) ->
            values.forEach(value -> query.add(name + "=" + URLEncoder.encode(value, UTF_8))));
    return query.toString();
  }
}
