package dev.frontdesk.gateway.fhir.calls;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The next items of an API collection that fit a test which the API cannot apply itself.
 *
 * @param next where to go on: the API's cursor, and perhaps the id of the last item that was taken
 *     from there
 */
public record ScannedPage(List<Document> items, @Nullable String next) {

  public static final ScannedPage NONE = new ScannedPage(List.of(), null);

  /** After so many of the API's pages, the client gets what there is and a link to go on. */
  private static final int MOST_PAGES = 5;

  private static final String AFTER = "~";
  private static final FieldNames CURSOR = new FieldNames(Map.of("cursor", "_cursor"));

  public static ScannedPage of(
      ApiAccess api, PathAndQuery collection, Search search, Predicate<Document> fits) {
    return of(api, collection, search.cursor().orElse(""), search.count(), fits);
  }

  public static ScannedPage of(
      ApiAccess api, PathAndQuery collection, String start, int count, Predicate<Document> fits) {
    String[] position = start.split(AFTER, 2);
    String cursor = position[0];
    String taken = position.length == 2 ? position[1] : "";
    List<Document> found = new ArrayList<>();
    int limit = taken.isEmpty() ? count : VisitorApiClient.LARGEST_PAGE;
    for (int pages = 0; pages < MOST_PAGES && found.size() < count; pages++) {
      PathAndQuery address = collection.with("limit", limit).with("cursor", cursor);
      Document page = CURSOR.in(() -> api.get(address));
      requireApplied(collection, page);
      for (Document item : after(taken, page.embedded(Document.ITEM))) {
        if (fits.test(item)) {
          if (found.size() == count) {
            return new ScannedPage(found, cursor + AFTER + Documents.id(found.get(count - 1)));
          }
          found.add(item);
        }
      }
      Optional<String> next =
          VisitorApiClient.link(page, "next").flatMap(link -> link.get("cursor"));
      if (next.isEmpty()) {
        return new ScannedPage(found, null);
      }
      cursor = next.get();
      limit = VisitorApiClient.LARGEST_PAGE;
    }
    return new ScannedPage(found, cursor);
  }

  /** A replica of an older release ignores the filters that it does not know. */
  static void requireApplied(PathAndQuery asked, Document page) {
    asked
        .query()
        .forEach(
            (filter, value) -> {
              if (!value.isEmpty() && !page.fields().path("filter").has(filter)) {
                throw FhirProblems.NOT_SUPPORTED.at(
                    filter, Messages.get("gateway.fhir.filter-ignored"));
              }
            });
  }

  /** The items after the one with this id. If it has gone, all: a repeat is better than a gap. */
  public static List<Document> after(String id, List<Document> items) {
    return items.subList(items.stream().map(Documents::id).toList().indexOf(id) + 1, items.size());
  }

  public Matches as(Function<Document, ObjectNode> translation) {
    return new Matches(items.stream().map(translation).toList(), next);
  }
}
