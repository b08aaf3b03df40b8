package dev.frontdesk.hypermedia.hal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Related;
import dev.frontdesk.hypermedia.Withheld;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads HAL-FORMS back into the model. Members that it does not know become fields. */
public final class HalReader {
  private static final Set<String> RESERVED =
      Set.of("_links", "_embedded", "_templates", "_unavailable");

  private HalReader() {}

  /** HAL does not say what kind of resource a document is, so the caller names it. */
  public static Document document(String type, JsonNode json) {
    Document.Builder document = Document.builder(type);
    json.properties().stream()
        .filter(member -> !RESERVED.contains(member.getKey()))
        .forEach(member -> document.field(member.getKey(), member.getValue()));
    Map<String, Related<Document>> embedded = new LinkedHashMap<>();
    json.path("_embedded")
        .forEachEntry(
            (relation, value) -> {
              if (value.isArray()) {
                List<Document> all =
                    value.valueStream().map(each -> document(relation, each)).toList();
                embedded.put(relation, Related.several(all));
                // HAL lets an embedded document go without a link to itself.
                document.links(
                    relation,
                    all.stream().flatMap(each -> each.link(Document.SELF).stream()).toList());
              } else {
                embedded.put(relation, Related.one(document(relation, value)));
              }
            });
    json.path("_links")
        .forEachEntry(
            (relation, value) -> {
              if (value.isArray()) {
                document.links(relation, value.valueStream().map(HalReader::link).toList());
              } else {
                document.link(relation, link(value));
              }
            });
    json.path("_templates")
        .forEachEntry((name, value) -> document.form(HalForms.read(name, value)));
    json.path("_unavailable")
        .forEachEntry(
            (name, value) ->
                document.withhold(
                    name,
                    new Withheld(value.path("title").asText(), value.path("reason").asText())));
    Document read = document.build();
    return new Document(
        type,
        read.fields(),
        read.links(),
        Collections.unmodifiableMap(embedded),
        read.forms(),
        read.unavailable(),
        null);
  }

  public static Problem problem(int status, JsonNode json) {
    ProblemType type =
        new ProblemType(
            json.path("code").asText("unknown"), status, json.path("title").asText(), "");
    List<FieldError> errors =
        json.path("errors")
            .valueStream()
            .map(
                error ->
                    new FieldError(
                        error.path("pointer").asText().replaceFirst("^/", ""),
                        error.path("detail").asText()))
            .toList();
    return new Problem(
        type, json.path("detail").asText(type.title()), errors, document("problem", json));
  }

  private static Link link(JsonNode json) {
    return new Link(
        json.path("href").asText(),
        json.path("title").asText(),
        json.path("type").textValue(),
        null,
        json.path("deprecation").textValue());
  }
}
