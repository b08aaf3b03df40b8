package dev.frontdesk.booking.support.exports;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.Repositories;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Answers for a collection that is also a file. Call it inside a transaction. */
@Singleton
public final class CsvResponder {
  private static final List<String> OFFERS =
      Stream.concat(Format.mediaTypes().stream(), Stream.of(Operation.CSV)).toList();

  private final CurrentCall call;
  private final CollectionPages collections;
  private final DocumentReplies replies;
  private final Repositories repositories;
  private final Event<RowsExported> exported;

  CsvResponder(
      CurrentCall call,
      CollectionPages collections,
      DocumentReplies replies,
      Repositories repositories,
      Event<RowsExported> exported) {
    this.call = call;
    this.collections = collections;
    this.replies = replies;
    this.repositories = repositories;
    this.exported = exported;
  }

  /**
   * The file if the caller prefers that, and otherwise a page whose export link keeps the search.
   */
  public <T extends Identified & PatientData> Response show(
      CsvTable<T> table, Function<Submission, ListQuery<T>> search) {
    if (wantsFile()) {
      return file(table, search);
    }
    Document page = collections.page(table.collection(), Root.ROOT, search);
    String plain = table.collection().frame().url(call.urls(), Root.ROOT);
    Document linked =
        page.toBuilder()
            .link(
                CsvApi.EXPORT.name(),
                CsvApi.EXPORT.to(Urls.withQuery(plain + CsvApi.EXPORT_PATH, searchOf(page))))
            .build();
    return page.self().href().equals(plain) ? replies.shown(linked) : replies.shown(linked, plain);
  }

  /**
   * The whole search. It is checked before the first byte is sent, so a bad one is refused as
   * usual.
   */
  public <T extends Identified & PatientData> Response file(
      CsvTable<T> table, Function<Submission, ListQuery<T>> search) {
    ResourceType<Root> frame = table.collection().frame();
    call.requireVisible(frame, Root.ROOT);
    ListQuery<T> selection = search.apply(call.query(frame.query()));
    return attachment(
        frame.name(), new CsvStream<>(table, selection, call.view(), repositories, exported::fire));
  }

  /** Whether the caller prefers a file to a document. */
  public boolean wantsFile() {
    return MediaRange.best(call.accept(), OFFERS)
        .orElseThrow(
            () ->
                Problems.NOT_ACCEPTABLE.because(
                    Messages.get(
                        "booking.csv-responder.not-acceptable", String.join(", ", OFFERS))))
        .equals(Operation.CSV);
  }

  public static Response attachment(String name, Object body) {
    return Response.ok(body)
        .header("Content-Type", Operation.CSV + ";charset=UTF-8")
        .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
        .header("Cache-Control", "no-store")
        .header("Vary", DocumentReplies.VARY)
        .build();
  }

  private static Map<String, String> searchOf(Document page) {
    Map<String, String> search = new LinkedHashMap<>();
    page.fields()
        .path(CollectionType.FILTER.name())
        .forEachEntry(
            (name, value) ->
                search.put(
                    name,
                    value.isArray()
                        ? value.valueStream().map(JsonNode::asText).collect(joining(","))
                        : value.asText()));
    return search;
  }
}
