package dev.frontdesk.gateway.views;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A document's fields as labelled values. An id is replaced by the name of what it stands for, or
 * else left out.
 */
final class FieldValuesView {
  private static final Set<String> UNSAID =
      Set.of(
          "id",
          "name",
          "firstName",
          "lastName",
          "status",
          "count",
          "total",
          "totalPages",
          "filter",
          "message",
          "progressPercentage");
  private static final Set<String> TO_COPY =
      Set.of(
          "clientId", "clientSecret", "secret", "key", "accessKey", "url", "redirectUri", "issuer");

  /** Never read as a date or an id, whatever they look like. */
  private static final Set<String> TYPED_BY_PEOPLE =
      Set.of(
          "note",
          "reason",
          "cancelReason",
          "reference",
          "phone",
          "address",
          "specialty",
          "description",
          "prompt",
          "choices",
          "needs",
          "actor",
          "actorUsername",
          "clientName",
          "invitedBy");

  private static final Set<String> OF_THE_VOCABULARY =
      Set.of("days", "role", "scope", "eventType", "eventTypes", "kind", "doctor");

  private final Page page;
  private final Document document;

  FieldValuesView(Page page, Document document) {
    this.page = page;
    this.document = document;
  }

  /** The named fields, or with no names, all that have something to say. */
  List<TemplateData> of(List<String> names) {
    Stream<String> shown =
        names.isEmpty()
            ? document
                .fields()
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !UNSAID.contains(name))
            : names.stream();
    return shown
        .filter(name -> !isTable(document.fields().path(name)))
        .flatMap(
            name ->
                Optional.of(text(name, document.fields().path(name)))
                    .filter(text -> !text.isEmpty())
                    .map(
                        text ->
                            TemplateData.of("name", name)
                                .and("label", FieldText.label(name))
                                .and("text", text)
                                .and("copy", TO_COPY.contains(name))
                                .and("href", document.link(relation(name)).map(Link::href)))
                    .stream())
        .toList();
  }

  /** The fields that are lists of records, but for those that the page shows in its own way. */
  List<TemplateData> tables(List<String> except) {
    return document
        .fields()
        .propertyStream()
        .filter(field -> isTable(field.getValue()) && !except.contains(field.getKey()))
        .map(
            field -> {
              List<String> columns =
                  field
                      .getValue()
                      .valueStream()
                      .flatMap(JsonNode::propertyStream)
                      .map(Map.Entry::getKey)
                      .distinct()
                      .toList();
              return TemplateData.of("title", FieldText.label(field.getKey()))
                  .and("columns", columns.stream().map(FieldText::label).toList())
                  .and(
                      "rows",
                      field
                          .getValue()
                          .valueStream()
                          .map(
                              row ->
                                  columns.stream()
                                      .map(column -> text(column, row.path(column)))
                                      .toList())
                          .toList());
            })
        .toList();
  }

  /** Whether a fact already leads where this relation does. */
  boolean covers(String relation) {
    return document
        .fields()
        .propertyStream()
        .anyMatch(field -> relation(field.getKey()).equals(relation));
  }

  private String text(String name, JsonNode value) {
    return FieldText.of(name, value, this::wording);
  }

  private String wording(String name, String text) {
    // A room has a name, and its kind is the clinic's own word. Other kinds are the vocabulary's.
    boolean kindOfRoom = name.equals("kind") && document.text("name").isPresent();
    if (TO_COPY.contains(name) || TYPED_BY_PEOPLE.contains(name) || kindOfRoom) {
      return text;
    }
    if (name.equals("column")) {
      return PageMessages.of("importField", text);
    }
    if (name.equals("language")) {
      return Language.of(text).map(Language::ownName).orElse(text);
    }
    if (name.equals("colour")) {
      return FixedOptions.colours().stream()
          .filter(colour -> colour.value().equalsIgnoreCase(text))
          .map(Option::prompt)
          .findFirst()
          .orElse(text);
    }
    if (Values.asId(text).isPresent()) {
      return nameOf(name, text).orElse("");
    }
    if (OF_THE_VOCABULARY.contains(name)) {
      return PageMessages.of("word", text);
    }
    return FieldText.option(name, text)
        .or(
            () ->
                PageMessages.find("unit." + name)
                    .map(unit -> PageMessages.get("unit." + name, text)))
        .or(() -> DateFormats.inWords(text))
        .orElse(text);
  }

  private Optional<String> nameOf(String field, String id) {
    String relation = field.equals("visitTypes") ? PlaceNames.VISIT_TYPE : relation(field);
    return page.api()
        .follow(document, relation)
        .or(() -> page.viewer().find(relation, id))
        .map(target -> target.self().title());
  }

  private static boolean isTable(JsonNode value) {
    return value.isArray() && value.path(0).isObject();
  }

  /** The relation that a field is about: visit-type for visitType and for visitTypeName. */
  private static String relation(String field) {
    return field.replaceFirst("Name$", "").replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }
}
