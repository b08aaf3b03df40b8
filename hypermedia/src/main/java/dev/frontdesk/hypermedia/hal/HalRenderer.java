package dev.frontdesk.hypermedia.hal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Related;
import dev.frontdesk.hypermedia.Renderer;
import java.util.List;
import java.util.function.Function;

/**
 * Writes fields at the top level, with {@code _links}, {@code _embedded} and {@code _templates}.
 */
public final class HalRenderer implements Renderer {
  public static final HalRenderer HAL_FORMS = new HalRenderer(false);

  /** For clients that know no forms: each one is a link as well. */
  public static final HalRenderer HAL = new HalRenderer(true);

  private final boolean formsAsLinks;

  private HalRenderer(boolean formsAsLinks) {
    this.formsAsLinks = formsAsLinks;
  }

  @Override
  public byte[] render(Document document) {
    return Json.bytes(tree(document));
  }

  @Override
  public byte[] render(Problem problem, String typeUrl) {
    ObjectNode json =
        Json.object()
            .put("type", typeUrl)
            .put("title", problem.type().title())
            .put("status", problem.type().status())
            .put("code", problem.type().code())
            .put("detail", problem.detail());
    for (FieldError error : problem.errors()) {
      json.withArrayProperty("errors")
          .addObject()
          .put("pointer", error.pointer())
          .put("detail", error.detail());
    }
    tree(problem.wayOn())
        .properties()
        .forEach(member -> json.putIfAbsent(member.getKey(), member.getValue()));
    return Json.bytes(json);
  }

  public ObjectNode tree(Document document) {
    ObjectNode json = Json.object().setAll(document.fields());
    ObjectNode links = json.putObject("_links");
    document
        .links()
        .forEach((relation, related) -> links.set(relation, oneOrMany(related, HalRenderer::link)));
    document
        .embedded()
        .forEach(
            (relation, related) ->
                json.withObjectProperty("_embedded").set(relation, oneOrMany(related, this::tree)));
    for (Form form : document.forms().values()) {
      json.withObjectProperty("_templates").set(form.name(), HalForms.write(form));
      if (formsAsLinks) {
        links.putIfAbsent(
            form.name(), link(new Link(form.target(), form.title())).put("method", form.method()));
      }
    }
    if (!document.unavailable().isEmpty()) {
      json.set("_unavailable", HalForms.write(document.unavailable()));
    }
    return json;
  }

  public static ObjectNode link(Link link) {
    ObjectNode json = Json.object().put("href", link.href()).put("title", link.title());
    if (link.templated()) {
      json.put("templated", true);
    }
    if (link.type() != null) {
      json.put("type", link.type());
    }
    if (link.deprecation() != null) {
      json.put("deprecation", link.deprecation());
    }
    return json;
  }

  public static <T> JsonNode oneOrMany(Related<T> related, Function<T, JsonNode> write) {
    List<JsonNode> written = related.all().stream().map(write).toList();
    return related.many() ? Json.array().addAll(written) : written.get(0);
  }
}
