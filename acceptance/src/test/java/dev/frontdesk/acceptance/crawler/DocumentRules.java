package dev.frontdesk.acceptance.crawler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What holds for every document, whatever its kind. */
final class DocumentRules {
  /** These hold all of their few items at once, so they have no pages and no search. */
  private static final Set<String> UNPAGED = Set.of("series", "group");

  private final Sheet sheet;
  private final List<String> breaches = new ArrayList<>();

  private DocumentRules(Sheet sheet) {
    this.sheet = sheet;
  }

  static List<String> breaches(Sheet sheet, Format format) {
    DocumentRules rules = new DocumentRules(sheet);
    rules.checkHeaders();
    if (format == Format.HAL_FORMS || format == Format.HAL) {
      Document document = sheet.answer().document();
      rules.checkLinks(document);
      sheet.forms().forEach(form -> rules.checkForm(form, format));
      if (document.isCollection()) {
        rules.checkCollection(document);
      }
    }
    if (format == Format.HAL_FORMS) {
      rules.checkVocabulary(sheet.answer().document());
    }
    return rules.breaches;
  }

  private void checkHeaders() {
    RawAnswer answer = sheet.answer();
    String links = String.join(",", answer.headers().allValues("Link"));
    require(
        links.contains("rel=\"self\"") && links.contains("rel=\"profile\""),
        "self and profile in Link");
    require(!answer.header("ETag").isEmpty(), "an ETag");
    require(
        String.join(",", answer.headers().allValues("Vary")).matches("(.*[, ])?Accept(,.*)?"),
        "Vary: Accept");
    require(answer.header("Cache-Control").matches(".*no-(cache|store).*"), "Cache-Control");
  }

  private void checkLinks(Document document) {
    require(
        document.link("self").isPresent() && document.link("home").isPresent(), "self and home");
    document
        .links()
        .forEach(
            (relation, related) ->
                require(
                    related.all().stream().noneMatch(link -> link.title().isBlank()),
                    "a title on " + relation));
    document
        .unavailable()
        .forEach(
            (name, withheld) ->
                require(
                    !withheld.reason().isBlank() && document.form(name).isEmpty(),
                    "a reason, and no form, for " + name));
  }

  private void checkForm(Form form, Format format) {
    require(
        URI.create(form.target()).isAbsolute() && !form.title().isBlank(),
        "a title and an absolute target on " + form.name());
    require(
        form.writes() || !form.target().contains("?"), "no query in the target of " + form.name());
    require(
        format != Format.HAL || sheet.answer().json().path("_links").has(form.name()),
        "a link for " + form.name());
    form.properties()
        .forEach(
            property ->
                require(
                    !property.input().type().equals("datetime-local"),
                    "text for the instant " + property.name()));
  }

  private void checkCollection(Document document) {
    JsonNode json = sheet.answer().json();
    List<Document> items = document.embedded(Document.ITEM);
    require(
        json.at("/_links/item").isArray() && json.at("/_embedded/item").isArray(),
        "item as two arrays");
    require(json.path("count").asInt(-1) == items.size(), "count");
    if (Contract.served().descriptions(sheet.url()).stream()
        .anyMatch(description -> UNPAGED.contains(description.path("name").asText()))) {
      require(document.link("next").isEmpty(), "all of its items");
    } else {
      require(json.path("filter").isObject(), "filter");
      require(
          document.link("first").isPresent() && document.form("search").isPresent(),
          "first and search");
    }
    items.forEach(item -> require(item.link("collection").isPresent(), "collection on its items"));
  }

  private void checkVocabulary(Document document) {
    List<JsonNode> descriptions = Contract.served().descriptions(sheet.url());
    Stream<String> forms =
        Stream.concat(document.forms().keySet().stream(), document.unavailable().keySet().stream());
    requireDescribed(
        descriptions, "field", document.fields().propertyStream().map(Map.Entry::getKey), "fields");
    requireDescribed(descriptions, "relation", document.links().keySet().stream(), "relations");
    requireDescribed(descriptions, "control", forms, "forms", "relations");
    for (Form form : document.forms().values()) {
      List<JsonNode> described =
          descriptions.stream()
              .flatMap(each -> each.path("forms").valueStream())
              .filter(each -> each.path("name").asText().equals(form.name()))
              .toList();
      requireDescribed(
          described,
          form.name() + "'s field",
          form.properties().stream().map(Property::name),
          "fields");
    }
  }

  private void requireDescribed(
      List<JsonNode> descriptions, String kind, Stream<String> names, String... lists) {
    List<String> known =
        descriptions.stream()
            .flatMap(each -> Stream.of(lists).flatMap(list -> each.path(list).valueStream()))
            .map(each -> each.path("name").asText())
            .toList();
    names
        .map(name -> name.replaceFirst("^question\\..+", "question.KEY"))
        .forEach(
            name -> require(known.contains(name), "the " + kind + " " + name + " in the profile"));
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      breaches.add(
          Contract.served().template(sheet.url()).orElse(sheet.url().getPath())
              + " must have "
              + what);
    }
  }
}
