package dev.frontdesk.hypermedia.html;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the templates show, as maps and lists, so that rendering needs no reflection. */
final class PageModel {
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])|-");

  private static final Set<String> IN_HEAD = Set.of(Document.SELF, HtmlRenderer.STYLESHEET);

  private PageModel() {}

  static Map<String, Object> of(Document document) {
    return of(document, document.self().title(), List.of(), "");
  }

  static Map<String, Object> of(Problem problem, String typeUrl) {
    Document wayOn =
        problem.wayOn().toBuilder()
            .link("help", new Link(typeUrl, Messages.get("hypermedia.page.about-this-problem")))
            .build();
    Map<String, Object> model = of(wayOn, problem.type().title(), problem.errors(), "");
    model.put("problem", Map.of("code", problem.type().code(), "detail", problem.detail()));
    return model;
  }

  private static Map<String, Object> of(
      Document document, String title, List<FieldError> errors, String idPrefix) {
    Map<String, Object> model = new HashMap<>();
    model.put("title", title);
    model.put("type", document.type());
    model.put("self", document.link(Document.SELF).map(Link::href).orElse(""));
    model.put("stylesheet", document.link(HtmlRenderer.STYLESHEET).map(Link::href).orElse(""));
    model.put("problem", false);
    model.put("isEmptyList", document.isCollection() && document.embedded(Document.ITEM).isEmpty());
    model.put(
        "fields",
        document
            .fields()
            .propertyStream()
            .filter(field -> !lines(field.getValue()).isEmpty())
            .map(
                field ->
                    Map.of(
                        "name",
                        field.getKey(),
                        "label",
                        label(field.getKey()),
                        "lines",
                        lines(field.getValue())))
            .toList());
    model.put("links", links(document));
    model.put("embedded", embedded(document, idPrefix));
    model.put(
        "forms",
        document.forms().values().stream()
            .map(form -> FormModel.of(form, errors, idPrefix))
            .toList());
    model.put(
        "withheld",
        document.unavailable().entrySet().stream()
            .map(
                each ->
                    Map.of(
                        "name",
                        each.getKey(),
                        "title",
                        each.getValue().title(),
                        "reason",
                        each.getValue().reason()))
            .toList());
    return model;
  }

  private static List<Map<String, String>> links(Document document) {
    List<Map<String, String>> links = new ArrayList<>();
    document
        .links()
        .forEach(
            (relation, related) -> {
              if (!IN_HEAD.contains(relation) && !document.embedded().containsKey(relation)) {
                for (Link link : related.all()) {
                  // Templates here hold only optional query parameters, so the bare URL works.
                  String href = link.href().replaceAll("\\{[^}]*}", "");
                  links.add(
                      Map.of(
                          "rel",
                          relation,
                          "href",
                          href,
                          "title",
                          link.title(),
                          "type",
                          requireNonNullElse(link.type(), "")));
                }
              }
            });
    return links;
  }

  private static List<Map<String, Object>> embedded(Document document, String idPrefix) {
    List<Map<String, Object>> all = new ArrayList<>();
    document
        .embedded()
        .forEach(
            (relation, related) -> {
              for (Document each : related.all()) {
                all.add(
                    Map.of(
                        "rel",
                        relation,
                        "doc",
                        of(
                            each,
                            each.self().title(),
                            List.of(),
                            idPrefix + "e" + all.size() + "-")));
              }
            });
    return all;
  }

  private static List<String> lines(JsonNode value) {
    if (value.isNull()) {
      return List.of();
    }
    return value.isArray()
        ? value.valueStream().map(PageModel::line).toList()
        : line(value).lines().toList();
  }

  private static String line(JsonNode value) {
    if (value.isObject()) {
      return value
          .propertyStream()
          .filter(member -> !member.getValue().isNull())
          .map(member -> label(member.getKey()) + ": " + line(member.getValue()))
          .collect(joining(", "));
    }
    return value.isArray()
        ? value.valueStream().map(PageModel::line).collect(joining("; "))
        : value.asText();
  }

  private static String label(String name) {
    String words = WORD_START.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
