package dev.frontdesk.kit.store;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.hal.HalReader;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Serves {@code embed=}: one query, or one call to another service with the caller's own token, for
 * each relation of a whole page.
 */
@Singleton
public final class RelationEmbedder {
  private final CurrentCall call;
  private final Catalog catalog;
  private final Repositories repositories;
  private final PeerClient peers;

  RelationEmbedder(CurrentCall call, Catalog catalog, Repositories repositories, PeerClient peers) {
    this.call = call;
    this.catalog = catalog;
    this.repositories = repositories;
    this.peers = peers;
  }

  /** The document, with what the query asks to embed. */
  public Document into(Document document, ResourceType<?> type) {
    return into(List.of(document), type).get(0);
  }

  /** The documents, each with what the query asks to embed, as far as the caller may see it. */
  public List<Document> into(List<Document> documents, ResourceType<?> type) {
    Submission query =
        call.query(Stream.concat(type.query().stream(), Stream.of(CollectionType.EMBED)).toList());
    return into(documents, type, query);
  }

  List<Document> into(List<Document> documents, ResourceType<?> type, Submission query) {
    List<String> relations = query.find(CollectionType.EMBED).orElse(List.of());
    List<String> possible = type.embeddable();
    if (!possible.containsAll(relations)) {
      throw query.refuse(
          CollectionType.EMBED,
          possible.isEmpty()
              ? Messages.get("kit.relation-embedder.nothing-to-embed")
              : Messages.get(
                  "kit.relation-embedder.unknown-relation", String.join(", ", possible)));
    }
    List<Document> result = documents;
    for (String relation : relations) {
      result = embed(result, relation);
    }
    return result;
  }

  /** Those of this service's resources that the caller may see. */
  <T> List<Document> load(ResourceType<T> type, List<UUID> ids) {
    call.requireAccess(type);
    Viewpoint view = call.view();
    return repositories.of(type.subject()).list("id in ?1", ids).stream()
        .filter(one -> type.visible().test(view.caller(), one))
        .map(one -> type.present(view, one))
        .toList();
  }

  private List<Document> embed(List<Document> documents, String relation) {
    List<Link.Identity> targets =
        documents.stream()
            .flatMap(document -> target(document, relation).stream())
            .distinct()
            .toList();
    if (targets.isEmpty()) {
      return documents;
    }
    Map<String, Document> found = new HashMap<>();
    fetch(
            targets.get(0).type(),
            targets.stream().map(target -> UUID.fromString(target.id())).toList())
        .forEach(each -> found.put(each.text("id").orElseThrow(), each));
    return documents.stream()
        .map(
            document ->
                target(document, relation)
                    .map(target -> found.get(target.id()))
                    .map(embedded -> document.toBuilder().embed(relation, embedded).build())
                    .orElse(document))
        .toList();
  }

  private List<Document> fetch(String type, List<UUID> ids) {
    ResourceType<?> local = catalog.resources().get(type);
    if (local != null) {
      return load(local, ids);
    }
    String batch = peers.pathOf(peers.place(type).service(), Catalog.BATCH_PATH);
    String packed = ids.stream().map(UUID::toString).collect(joining(","));
    return peers
        .get(
            Urls.withQuery(batch, Map.of("type", type, "ids", packed)),
            call.header("Authorization"))
        .stream()
        .flatMap(JsonNode::valueStream)
        .map(json -> HalReader.document(type, json))
        .toList();
  }

  private static Optional<Link.Identity> target(Document document, String relation) {
    return document.link(relation).map(Link::target);
  }
}
