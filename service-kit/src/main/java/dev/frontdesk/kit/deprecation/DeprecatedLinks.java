package dev.frontdesk.kit.deprecation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Deprecation;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Marks deprecated links. A request does not say which link it followed, and may go to another
 * service, so the link's URL carries its notice, signed with the key that all services share.
 */
@Singleton
public final class DeprecatedLinks {
  public static final String PARAMETER = "deprecatedLink";

  private final List<Deprecation> deprecated;
  private final Seal seal;

  @Inject
  DeprecatedLinks(Catalog catalog, KitConfig config) {
    this(catalog.deprecations(), config.directoryKey());
  }

  DeprecatedLinks(List<Deprecation> all, String key) {
    this.deprecated = all.stream().filter(each -> each.kind() == Deprecation.Kind.LINK).toList();
    this.seal = new Seal(key, "deprecated link");
  }

  /** The document with its deprecated links marked, and those of whatever it embeds. */
  public Document mark(Document document, Urls urls) {
    if (deprecated.isEmpty()) {
      return document;
    }
    Document.Builder marked = document.toBuilder();
    for (Deprecation each : deprecated) {
      if (each.resource().equals(document.type())) {
        String successor =
            Optional.ofNullable(each.successor())
                .flatMap(document::link)
                .filter(link -> !link.templated())
                .map(Link::href)
                .orElse(null);
        document
            .link(each.member())
            .ifPresent(
                link -> marked.link(each.member(), mark(link, each.notice(urls, successor))));
      }
    }
    document
        .embedded()
        .forEach(
            (relation, related) -> {
              List<Document> inner = related.all().stream().map(each -> mark(each, urls)).toList();
              if (related.many()) {
                marked.embedAll(relation, inner);
              } else {
                marked.embed(relation, inner.get(0));
              }
            });
    return marked.build();
  }

  private Link mark(Link link, Deprecation.Notice notice) {
    ObjectNode json =
        Json.object()
            .put("name", notice.name())
            .put("since", notice.since().toString())
            .put("page", notice.page())
            .put("successor", notice.successor());
    if (notice.sunset() != null) {
      json.put("sunset", notice.sunset().toString());
    }
    int template = link.templated() ? link.href().indexOf('{') : link.href().length();
    String url = link.href().substring(0, template);
    String href =
        url
            + (url.contains("?") ? "&" : "?")
            + PARAMETER
            + "="
            + seal.sign(json.toString())
            + link.href().substring(template).replace("{?", "{&");
    return new Link(href, link.title(), link.type(), link.target(), notice.page());
  }

  /** The notice that a marked link carried. Any other value is ignored. */
  public Optional<Deprecation.Notice> read(String parameter) {
    return seal.verify(parameter)
        .map(text -> BodyParser.read(Form.JSON, text.getBytes(UTF_8)))
        .map(
            json ->
                new Deprecation.Notice(
                    json.path("name").asText(),
                    Instant.parse(json.path("since").asText()),
                    json.has("sunset") ? Instant.parse(json.path("sunset").asText()) : null,
                    json.path("page").asText(),
                    json.path("successor").textValue()));
  }
}
