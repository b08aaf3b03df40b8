package dev.frontdesk.kit.store;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Serves any collection: its page, paging links, search form, echoed filter and embedded relations.
 */
@Singleton
public final class CollectionPages {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final Repositories repositories;
  private final RelationEmbedder embeds;

  CollectionPages(
      CurrentCall call,
      DocumentReplies replies,
      Repositories repositories,
      RelationEmbedder embeds) {
    this.call = call;
    this.replies = replies;
    this.repositories = repositories;
    this.embeds = embeds;
  }

  /**
   * Answers with a page.
   *
   * @param search gives the rows that the caller may see and that fit the search
   */
  public <P, T extends Identified> Response show(
      CollectionType<P, T> type, P owner, Function<Submission, ListQuery<T>> search) {
    Document page = page(type, owner, search);
    String plain = type.frame().url(call.urls(), owner);
    return page.self().href().equals(plain) ? replies.shown(page) : replies.shown(page, plain);
  }

  public <P, T extends Identified> Document page(
      CollectionType<P, T> type, P owner, Function<Submission, ListQuery<T>> search) {
    ResourceType<P> frame = type.frame();
    call.requireVisible(frame, owner);
    Submission query = call.query(type.parameters());
    ListQuery<T> selection = search.apply(query);
    Page<T> page =
        query.find(CollectionType.ITEMS).orElse(true)
            ? read(query, selection)
            : new Page<>(List.of(), Map.of(), null);
    Viewpoint view = call.view();
    String url = frame.url(view.urls(), owner);
    Document framed = frame.draft(view, owner, url).build();
    // The owner's id and version are not the list's.
    framed.fields().remove("id");
    Document.Builder document =
        framed.toBuilder().version("0").field(CollectionType.COUNT.name(), page.rows().size());
    if (page.total() != null) {
      document
          .field(CollectionType.TOTAL.name(), page.total())
          .field(
              CollectionType.TOTAL_PAGES.name(),
              Page.pages(page.total(), query.get(CollectionType.LIMIT)));
    }
    document.field(CollectionType.FILTER.name(), given(frame.query(), query));
    document.link(
        Document.SELF,
        new Link(
            Urls.withQuery(url, asText(given(type.parameters(), query))), framed.self().title()));
    page.turns()
        .forEach(
            (relation, turn) -> {
              Map<String, String> kept =
                  asText(
                      given(type.parameters(), query)
                          .remove(
                              List.of(CollectionType.CURSOR.name(), CollectionType.PAGE.name())));
              kept.putAll(turn);
              document.link(relation.name(), relation.to(Urls.withQuery(url, kept)));
            });
    List<Document> items = page.rows().stream().map(row -> type.item().present(view, row)).toList();
    return document
        .embedAll(Document.ITEM, embeds.into(items, type.item(), query))
        .form(searchForm(frame, url, query))
        .build();
  }

  private <T extends Identified> Page<T> read(Submission query, ListQuery<T> selection) {
    int limit = query.get(CollectionType.LIMIT);
    if (selection.isRanked() && !query.has(CollectionType.PAGE)) {
      if (query.has(CollectionType.CURSOR)) {
        throw query.refuse(
            CollectionType.CURSOR, Messages.get("kit.collection-pages.cursor-in-ranked-list"));
      }
      return Page.numbered(1, limit, selection, repositories);
    }
    if (!query.has(CollectionType.PAGE)) {
      return Page.at(
          query.find(CollectionType.CURSOR, Cursor::decode).orElse(Cursor.START),
          limit,
          selection,
          repositories);
    }
    if (query.has(CollectionType.CURSOR)) {
      throw query.refuse(CollectionType.PAGE, Messages.get("kit.collection-pages.page-and-cursor"));
    }
    return Page.numbered(query.get(CollectionType.PAGE), limit, selection, repositories);
  }

  private static Form searchForm(ResourceType<?> frame, String url, Submission query) {
    List<Field<?>> fields =
        Stream.concat(frame.query().stream(), Stream.of(CollectionType.LIMIT)).toList();
    ObjectNode applied = given(fields, query);
    return new Form(
        CollectionType.SEARCH,
        Messages.get("kit.collection-pages.search"),
        "GET",
        url,
        fields.stream().map(field -> field.property(applied.path(field.name()))).toList());
  }

  private static ObjectNode given(List<Field<?>> fields, Submission query) {
    ObjectNode values = Json.object();
    fields.stream()
        .filter(query::has)
        .forEach(field -> values.set(field.name(), value(field, query)));
    return values;
  }

  private static <V> JsonNode value(Field<V> field, Submission query) {
    return field.write(query.get(field));
  }

  private static Map<String, String> asText(ObjectNode values) {
    Map<String, String> text = new LinkedHashMap<>();
    values.forEachEntry(
        (name, value) ->
            text.put(
                name,
                value.isArray()
                    ? value.valueStream().map(JsonNode::asText).collect(joining(","))
                    : value.asText()));
    return text;
  }
}
