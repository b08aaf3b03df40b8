package dev.frontdesk.booking.notifications.feed;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.booking.records.events.EventApi;
import dev.frontdesk.booking.records.events.EventRepository;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.RelationEmbedder;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads one page of the feed for the present call. A cursor is the position of the last event read.
 */
@Singleton
final class FeedPageReader {
  private static final Pattern CURSOR = Pattern.compile("[0-9]{1,18}");

  private final CurrentCall call;
  private final FeedRepository entries;
  private final RelationEmbedder embeds;
  private final EventRepository eventRows;

  /** A page, and the position that it has read up to. */
  record Read(Document page, long upTo) {}

  FeedPageReader(
      CurrentCall call,
      FeedRepository entries,
      RelationEmbedder embeds,
      EventRepository eventRows) {
    this.call = call;
    this.entries = entries;
    this.embeds = embeds;
    this.eventRows = eventRows;
  }

  Read read(FeedClinics clinics, Submission query) {
    Optional<Long> cursor = query.find(CollectionType.CURSOR, FeedPageReader::position);
    if (cursor.isPresent() && query.has(CollectionType.PAGE)) {
      throw query.refuse(CollectionType.PAGE, Messages.get("booking.feed.page-and-cursor"));
    }
    int limit = query.get(CollectionType.LIMIT);
    int skip = (query.find(CollectionType.PAGE).orElse(1) - 1) * limit;
    long head = entries.head();
    List<FeedRepository.Entry> found =
        entries.between(clinics, cursor.orElse(0L), head, skip, limit);
    // Checked after reading the entries, so that retention cannot delete any unnoticed in between.
    cursor.ifPresent(position -> requireKept(position, entries.horizon(clinics), head, query));
    long upTo = found.size() == limit ? found.get(limit - 1).position() : head;

    Document.Builder page = frame(query).field(CollectionType.COUNT.name(), found.size());
    if (query.has(CollectionType.PAGE)) {
      long total = entries.count(clinics);
      page.field(CollectionType.TOTAL.name(), total)
          .field(CollectionType.TOTAL_PAGES.name(), (total + limit - 1) / limit);
    }
    link(page, CollectionType.FIRST, query, Optional.empty());
    if (!found.isEmpty()) {
      long before = found.get(0).position() - 1;
      if (entries.pageEndingAt(clinics, before, 0).isPresent()) {
        link(page, CollectionType.PREV, query, entries.pageEndingAt(clinics, before, limit));
      }
    }
    link(page, Relation.NEXT, query, Optional.of(upTo));
    link(page, CollectionType.LAST, query, entries.pageEndingAt(clinics, head, limit));
    link(page, FeedApi.FROM_NOW, query, Optional.of(head));
    return new Read(page.embedAll(Document.ITEM, items(found)).build(), upTo);
  }

  private void requireKept(long cursor, long horizon, long head, Submission query) {
    if (cursor >= horizon && cursor <= head) {
      return;
    }
    String cause =
        cursor > head
            ? Messages.get("booking.feed.cursor-beyond-end")
            : Messages.get("booking.feed.cursor-too-old", FeedRetention.KEPT_FOR.toDays());
    throw new ProblemException(
        FeedApi.CURSOR_EXPIRED
            .because(Messages.get("booking.feed.how-to-resume", cause))
            .problem()
            .withLink(FeedApi.FROM_NOW.name(), FeedApi.FROM_NOW.to(url(query, Optional.of(head)))));
  }

  private List<Document> items(List<FeedRepository.Entry> found) {
    Viewpoint view = call.view();
    List<Event> events =
        eventRows.withIds(found.stream().map(FeedRepository.Entry::event).toList());
    return embeds.into(
        events.stream().map(event -> EventApi.EVENT.present(view, event)).toList(), EventApi.EVENT);
  }

  private Document.Builder frame(Submission query) {
    String plain = call.urls().local(Paths.EVENTS);
    Map<String, String> given = kept(query);
    keep(given, query, CollectionType.PAGE);
    keep(given, query, CollectionType.CURSOR);
    ObjectNode filter = Json.object();
    query
        .find(FeedApi.AT_CLINIC)
        .ifPresent(clinic -> filter.put(FeedApi.AT_CLINIC.name(), clinic.toString()));
    return FeedApi.EVENTS
        .frame()
        .draft(call.view(), Root.ROOT, Urls.withQuery(plain, given))
        .field(CollectionType.FILTER.name(), filter)
        .form(
            new Form(
                CollectionType.SEARCH,
                Messages.get("booking.feed.form.search"),
                "GET",
                plain,
                List.of(
                    FeedApi.AT_CLINIC.property(filter.path(FeedApi.AT_CLINIC.name())),
                    CollectionType.LIMIT.property(
                        IntNode.valueOf(query.get(CollectionType.LIMIT))))));
  }

  private void link(
      Document.Builder page, Relation relation, Submission query, Optional<Long> cursor) {
    page.link(relation.name(), relation.to(url(query, cursor)));
  }

  private String url(Submission query, Optional<Long> cursor) {
    Map<String, String> parameters = kept(query);
    cursor.ifPresent(position -> parameters.put(CollectionType.CURSOR.name(), position.toString()));
    return Urls.withQuery(call.urls().local(Paths.EVENTS), parameters);
  }

  /** The part of the query that every paging link keeps. */
  private static Map<String, String> kept(Submission query) {
    Map<String, String> kept = new LinkedHashMap<>();
    keep(kept, query, FeedApi.AT_CLINIC);
    keep(kept, query, CollectionType.LIMIT);
    query
        .find(CollectionType.EMBED)
        .ifPresent(relations -> kept.put(CollectionType.EMBED.name(), String.join(",", relations)));
    return kept;
  }

  private static void keep(Map<String, String> parameters, Submission query, Field<?> field) {
    if (query.has(field)) {
      parameters.put(field.name(), query.get(field).toString());
    }
  }

  private static long position(String cursor) {
    if (!CURSOR.matcher(cursor).matches()) {
      throw new InvalidValueException(Messages.get("booking.feed.cursor-invalid"));
    }
    return Long.parseLong(cursor);
  }
}
