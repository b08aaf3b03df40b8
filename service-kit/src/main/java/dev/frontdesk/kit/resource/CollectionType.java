package dev.frontdesk.kit.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * A paged list.
 *
 * @param frame the list's own place, links and forms; its query parameters are the search form
 */
public record CollectionType<P, T>(ResourceType<P> frame, ResourceType<T> item) {
  public static final int DEFAULT_LIMIT = 20;
  public static final int MAX_LIMIT = 200;
  public static final String SEARCH = "search";

  private static final int MAX_PAGE = 1_000_000;

  public static final Field<Integer> LIMIT =
      Field.optional(
              "limit",
              Message.of("kit.collection-type.field.limit"),
              Values.number(1, MAX_LIMIT),
              "How many items a page holds at most.")
          .byDefault(DEFAULT_LIMIT);
  public static final Field<Integer> PAGE =
      Field.optional(
          "page",
          Message.of("kit.collection-type.field.page"),
          Values.number(1, MAX_PAGE),
          "Pages by number, and adds total and totalPages. Cursors are safer while items are being"
              + " added.");
  public static final Field<String> CURSOR =
      Field.optional(
          "cursor",
          Message.of("kit.collection-type.field.cursor"),
          Values.text(200),
          "A place in the list. Take it from a paging link; never build one.");
  public static final Field<List<String>> EMBED =
      Field.optional(
          "embed",
          Message.of("kit.collection-type.field.embed"),
          Values.listOf(Values.text(50)),
          "Relations whose targets come along in _embedded, with commas between them.");

  public static final Field<Boolean> ITEMS =
      Field.optional(
          "items",
          Message.of("kit.collection-type.field.items"),
          Values.flag(),
          "false gives only the list's links and forms, so that no patient is shown and logged for"
              + " nothing. The feed ignores it.");

  /** A search field for lists in which a client must find an item again without its URL. */
  public static final Field<List<UUID>> IDS =
      Field.optional(
              "ids",
              Message.of("kit.collection-type.field.ids"),
              Values.listOf(Values.id()),
              "Only the items with these ids, with commas between them.")
          .hidden();

  public static final Field<Integer> COUNT =
      Field.required(
          "count",
          Message.of("kit.collection-type.field.count"),
          Values.number(0, MAX_LIMIT),
          "How many items this page holds.");
  public static final Field<Integer> TOTAL =
      Field.optional(
          "total",
          Message.of("kit.collection-type.field.total"),
          Values.number(0, Integer.MAX_VALUE),
          "How many items all pages hold. Only with the page parameter.");
  public static final Field<Integer> TOTAL_PAGES =
      Field.optional(
          "totalPages",
          Message.of("kit.collection-type.field.totalPages"),
          Values.number(0, Integer.MAX_VALUE),
          "How many pages there are. Only with the page parameter.");
  public static final Field<ObjectNode> FILTER =
      Field.required(
          "filter",
          Message.of("kit.collection-type.field.filter"),
          Values.written(Json.object().put("type", "object"), filter -> filter),
          "The search fields that were applied, with their values.");

  public static final Relation ITEM =
      new Relation(
          Document.ITEM,
          Message.of("kit.collection-type.link.item"),
          "The items of this page, in _links and in _embedded. Always an array.");
  public static final Relation FIRST =
      new Relation("first", Message.of("kit.collection-type.link.first"), "The start of the list.");
  public static final Relation PREV =
      new Relation(
          "prev", Message.of("kit.collection-type.link.prev"), "The page before this one.");
  public static final Relation LAST =
      new Relation("last", Message.of("kit.collection-type.link.last"), "The end of the list.");

  public List<Field<?>> parameters() {
    List<Field<?>> all = new ArrayList<>(frame.query());
    all.addAll(List.of(LIMIT, PAGE, CURSOR, EMBED, ITEMS));
    return all;
  }
}
