package dev.frontdesk.client.mcp;

import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what an assistant names, by the search forms of the root's collections. */
final class Lookup {

  static final String SEARCH = "search";

  private static final int MOST_CHOICES = 20;

  private Lookup() {}

  /** Only staff are offered the feed of events. */
  static boolean isOfStaff(Resource home) {
    return home.hasLink("events") || home.document().unavailable().containsKey("events");
  }

  static void requireLink(Resource home, String relation) {
    if (!home.hasLink(relation) && !home.document().unavailable().containsKey(relation)) {
      throw ToolFailure.notSignedIn("Nobody is signed in.");
    }
  }

  /** One page of a collection. */
  static Resource search(Resource home, String collection, Map<String, ?> filters) {
    requireLink(home, collection);
    return home.follow(collection).submit(SEARCH, filters);
  }

  static List<Resource> items(Resource page) {
    return page.embedded(Document.ITEM);
  }

  static Resource visit(Resource home, String id) {
    requireLink(home, "bookings");
    return byId(home, "bookings", id)
        .orElseThrow(() -> new ToolFailure("not-found", "No visit that you can see has this id."));
  }

  /** The clinic with this id or name, or without either the only one. */
  static Resource clinic(Resource home, Optional<String> named) {
    if (named.flatMap(Values::asId).isPresent()) {
      return one("clinic", byId(home, "clinics", named.get()).stream().toList(), "");
    }
    Map<String, Object> filters = Map.of("q", named.orElse(""), "limit", MOST_CHOICES);
    return one("clinic", items(search(home, "clinics", filters)), named.orElse(""));
  }

  /** The doctor with this id, reference or part of a name. */
  static Resource doctor(Resource home, String named, Optional<String> clinic) {
    if (Values.asId(named).isPresent()) {
      return one("doctor", byId(home, "doctors", named).stream().toList(), named);
    }
    Map<String, Object> filters =
        Map.of("q", named, "clinic", clinicId(home, clinic).orElse(""), "limit", MOST_CHOICES);
    return one("doctor", items(search(home, "doctors", filters)), named);
  }

  static Optional<String> clinicId(Resource home, Optional<String> named) {
    return named.map(text -> clinic(home, named).id());
  }

  /** A server that does not know the filter would list others, so the id is compared here too. */
  private static Optional<Resource> byId(Resource home, String collection, String id) {
    return Values.asId(id).stream()
        .flatMap(key -> items(search(home, collection, Map.of("ids", key))).stream())
        .filter(item -> item.id().equalsIgnoreCase(id))
        .findFirst();
  }

  private static Resource one(String argument, List<Resource> found, String named) {
    List<Resource> exact =
        found.stream()
            .filter(
                item ->
                    Stream.of("name", "reference")
                        .flatMap(field -> item.document().text(field).stream())
                        .anyMatch(named::equalsIgnoreCase))
            .toList();
    List<Resource> meant = exact.isEmpty() ? found : exact;
    if (meant.size() == 1) {
      return meant.get(0);
    }
    if (meant.isEmpty()) {
      throw new ToolFailure(
          "not-found",
          "There is no such " + argument + ". find_doctors lists those that there are.");
    }
    List<Option> choices =
        meant.stream().map(item -> new Option(item.text("name"), item.id())).toList();
    throw OpenQuestions.of(
        List.of(
            new Property(
                argument, "Which " + argument + "?", Input.TEXT, true, false, List.of(), choices)));
  }
}
