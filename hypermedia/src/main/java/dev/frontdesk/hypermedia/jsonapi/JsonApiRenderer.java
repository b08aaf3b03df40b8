package dev.frontdesk.hypermedia.jsonapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.Related;
import dev.frontdesk.hypermedia.Renderer;
import dev.frontdesk.hypermedia.hal.HalForms;
import dev.frontdesk.hypermedia.hal.HalRenderer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document as primary data, with links as relationships and embedded documents as included
 * resources.
 */
public final class JsonApiRenderer implements Renderer {
  private static final Set<String> PAGE_LINKS =
      Set.of(Document.SELF, "first", "prev", "next", "last");

  @Override
  public byte[] render(Document document) {
    ObjectNode json = Json.object();
    ObjectNode meta = controls(document);
    List<Document> primary =
        document.isCollection() ? document.embedded(Document.ITEM) : List.of(document);
    if (document.isCollection()) {
      ArrayNode data = json.putArray("data");
      primary.forEach(item -> data.add(withControls(item)));
      meta.setAll(document.fields());
      addNavigation(document, meta);
    } else {
      json.set("data", resource(document));
    }
    Set<Link.Identity> seen =
        primary.stream()
            .map(JsonApiRenderer::identity)
            .collect(Collectors.toCollection(HashSet::new));
    primary.forEach(each -> include(each, seen, json));
    ObjectNode links = json.putObject("links");
    document.links().keySet().stream()
        .filter(PAGE_LINKS::contains)
        .forEach(relation -> links.put(relation, document.links(relation).get(0).href()));
    json.set("meta", meta);
    return Json.bytes(json);
  }

  @Override
  public byte[] render(Problem problem, String typeUrl) {
    ObjectNode json = Json.object();
    ArrayNode errors = json.putArray("errors");
    if (problem.errors().isEmpty()) {
      errors.add(error(problem, problem.detail(), typeUrl));
    }
    boolean inQuery = problem.type().equals(Problems.INVALID_QUERY);
    for (FieldError each : problem.errors()) {
      ObjectNode error = error(problem, each.detail(), typeUrl);
      if (inQuery) {
        error.putObject("source").put("parameter", each.field());
      } else {
        error.putObject("source").put("pointer", "/data/attributes" + each.pointer());
      }
      errors.add(error);
    }
    ObjectNode meta = controls(problem.wayOn());
    addNavigation(problem.wayOn(), meta);
    problem.wayOn().fields().forEachEntry(meta::putIfAbsent);
    json.set("meta", meta);
    return Json.bytes(json);
  }

  private static ObjectNode error(Problem problem, String detail, String typeUrl) {
    ProblemType type = problem.type();
    ObjectNode error =
        Json.object()
            .put("status", Integer.toString(type.status()))
            .put("code", type.code())
            .put("title", type.title())
            .put("detail", detail);
    error.putObject("links").put("about", typeUrl);
    return error;
  }

  private static void include(Document document, Set<Link.Identity> seen, ObjectNode json) {
    for (Related<Document> related : document.embedded().values()) {
      for (Document each : related.all()) {
        if (seen.add(identity(each))) {
          json.withArrayProperty("included").add(withControls(each));
          include(each, seen, json);
        }
      }
    }
  }

  private static ObjectNode withControls(Document document) {
    return resource(document).set("meta", controls(document));
  }

  private static ObjectNode resource(Document document) {
    ObjectNode json = identifier(identity(document));
    ObjectNode attributes = json.putObject("attributes").setAll(document.fields());
    attributes.remove("id");
    ObjectNode relationships = json.putObject("relationships");
    document
        .links()
        .forEach(
            (relation, related) -> {
              if (!relation.equals(Document.SELF)
                  && related.all().stream().noneMatch(Link::templated)) {
                ObjectNode relationship = relationship(related, document.embedded().get(relation));
                // JSON:API forbids an attribute and a relationship of the same name, so the
                // relationship replaces the attribute.
                JsonNode value = attributes.remove(relation);
                if (value != null && !relationship.has("data")) {
                  relationship.withObjectProperty("meta").set("value", value);
                }
                relationships.set(relation, relationship);
              }
            });
    json.putObject("links").put(Document.SELF, document.self().href());
    return json;
  }

  private static ObjectNode relationship(
      Related<Link> links, @Nullable Related<Document> embedded) {
    ObjectNode json = Json.object();
    if (links.many()) {
      json.putObject("meta").set("links", HalRenderer.oneOrMany(links, HalRenderer::link));
    } else {
      Link link = links.all().get(0);
      json.putObject("links").put("related", link.href());
      ObjectNode meta = json.putObject("meta").put("title", link.title());
      if (link.type() != null) {
        meta.put("type", link.type());
      }
      if (link.target() != null) {
        json.set("data", identifier(link.target()));
      }
    }
    if (embedded != null) {
      json.set("data", HalRenderer.oneOrMany(embedded, each -> identifier(identity(each))));
    }
    return json;
  }

  private static ObjectNode controls(Document document) {
    ObjectNode meta = Json.object();
    ObjectNode forms = meta.putObject("forms");
    document.forms().forEach((name, form) -> forms.set(name, HalForms.write(form)));
    if (!document.unavailable().isEmpty()) {
      meta.set("unavailable", HalForms.write(document.unavailable()));
    }
    document
        .links()
        .forEach(
            (relation, related) -> {
              if (related.all().stream().anyMatch(Link::templated)) {
                meta.withObjectProperty("templates")
                    .set(relation, HalRenderer.oneOrMany(related, HalRenderer::link));
              }
            });
    return meta;
  }

  /** Collections and errors have no resource object to hold relationships. */
  private static void addNavigation(Document document, ObjectNode meta) {
    document
        .links()
        .forEach(
            (relation, related) -> {
              if (!relation.equals(Document.ITEM)
                  && related.all().stream().noneMatch(Link::templated)) {
                meta.withObjectProperty("links")
                    .set(relation, HalRenderer.oneOrMany(related, HalRenderer::link));
              }
            });
  }

  /** A document with no id of its own, such as the root, is known by its URL. */
  private static Link.Identity identity(Document document) {
    return new Link.Identity(
        document.type(), document.text("id").orElseGet(() -> document.self().href()));
  }

  private static ObjectNode identifier(Link.Identity identity) {
    return Json.object().put("type", identity.type()).put("id", identity.id());
  }
}
