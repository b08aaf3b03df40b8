package dev.frontdesk.acceptance.crawler;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.hal.HalReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One answer, read with no knowledge of what kind of resource it is.
 *
 * @param links those of the document and of all that it embeds
 * @param forms the document's own; in HTML, all on the page
 */
record Sheet(URI url, RawAnswer answer, List<Lead> links, List<Form> forms) {
  /** A link. Its type is empty where it leads to a document. */
  record Lead(String relation, String href, String type) {}

  static Sheet read(URI url, Format format, RawAnswer answer) {
    if (format == Format.HTML) {
      return HtmlSheets.read(url, answer);
    }
    List<Lead> links = new ArrayList<>();
    JsonNode json = answer.json();
    JsonNode forms = json.path("_templates");
    if (format == Format.JSON_API) {
      jsonApiLinks(json, links);
      forms = json.path("meta").path("forms");
    } else {
      json.findValues("_links").forEach(each -> halLinks(each, links));
    }
    ObjectNode holder = Json.object().set("_templates", forms.isObject() ? forms : Json.object());
    return new Sheet(
        url, answer, links, List.copyOf(HalReader.document("sheet", holder).forms().values()));
  }

  Optional<Form> form(String name, String target) {
    return forms.stream()
        .filter(
            form ->
                form.name().equals(name)
                    && form.target().replaceFirst("[?&]_method=.*", "").equals(target))
        .findFirst();
  }

  private static void jsonApiLinks(JsonNode json, List<Lead> links) {
    json.path("links")
        .forEachEntry((relation, href) -> links.add(new Lead(relation, href.asText(), "")));
    halLinks(json.path("meta").path("links"), links);
    halLinks(json.path("meta").path("templates"), links);
    for (JsonNode resource :
        Stream.concat(each(json.path("data")), each(json.path("included"))).toList()) {
      links.add(new Lead(Document.SELF, resource.path("links").path(Document.SELF).asText(), ""));
      halLinks(resource.path("meta").path("templates"), links);
      resource
          .path("relationships")
          .forEachEntry(
              (relation, relationship) -> {
                JsonNode meta = relationship.path("meta");
                if (relationship.has("links")) {
                  links.add(
                      new Lead(
                          relation,
                          relationship.path("links").path("related").asText(),
                          meta.path("type").asText()));
                }
                halLinks(
                    Json.object()
                        .set(relation, meta.has("links") ? meta.get("links") : Json.array()),
                    links);
              });
    }
  }

  /** In plain HAL a link with a method stands for a form, and is not for following. */
  private static void halLinks(JsonNode hal, List<Lead> links) {
    hal.forEachEntry(
        (relation, held) ->
            each(held)
                .filter(link -> !link.has("method"))
                .forEach(
                    link ->
                        links.add(
                            new Lead(
                                relation,
                                link.path("href").asText(),
                                link.path("type").asText()))));
  }

  private static Stream<JsonNode> each(JsonNode held) {
    return held.isObject() ? Stream.of(held) : held.valueStream();
  }
}
