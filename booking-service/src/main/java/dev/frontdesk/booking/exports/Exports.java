package dev.frontdesk.booking.exports;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Selection;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Answers for a collection that is also a file. Call it inside a transaction. */
@Singleton
public final class Exports {
  private static final List<String> OFFERS =
      Stream.concat(Format.mediaTypes().stream(), Stream.of(Operation.CSV)).toList();

  private final Call call;
  private final Listings listings;
  private final Replies replies;
  private final Session session;

  Exports(Call call, Listings listings, Replies replies, Session session) {
    this.call = call;
    this.listings = listings;
    this.replies = replies;
    this.session = session;
  }

  /**
   * The file if the caller prefers that, and otherwise a page whose export link keeps the search.
   */
  public <T extends Identified> Response show(
      CsvTable<T> table, Function<Submission, Selection<T>> search) {
    String wanted =
        MediaRange.best(call.accept(), OFFERS)
            .orElseThrow(
                () ->
                    Problems.NOT_ACCEPTABLE.because(
                        "Accept one of: " + String.join(", ", OFFERS) + "."));
    if (wanted.equals(Operation.CSV)) {
      return file(table, search);
    }
    Document page = listings.page(table.collection(), Root.ROOT, search);
    String plain = table.collection().frame().url(call.urls(), Root.ROOT);
    Document linked =
        page.toBuilder()
            .link(
                CsvFiles.EXPORT.name(),
                CsvFiles.EXPORT.to(Urls.withQuery(plain + CsvFiles.EXPORT_PATH, searchOf(page))))
            .build();
    return page.self().href().equals(plain) ? replies.shown(linked) : replies.shown(linked, plain);
  }

  /**
   * The whole search. It is checked before the first byte is sent, so a bad one is refused as
   * usual.
   */
  public <T extends Identified> Response file(
      CsvTable<T> table, Function<Submission, Selection<T>> search) {
    ResourceType<Root> frame = table.collection().frame();
    call.requireVisible(frame, Root.ROOT);
    Selection<T> selection = search.apply(call.query(frame.query()));
    return Response.ok(new CsvStream<>(table, selection, call.view(), session))
        .header("Content-Type", Operation.CSV + ";charset=UTF-8")
        .header("Content-Disposition", "attachment; filename=\"" + frame.name() + ".csv\"")
        .header("Cache-Control", "no-store")
        .header("Vary", "Accept, Authorization, Cookie")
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
