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
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what an assistant names, by the search forms of the root's collections. */
final class Lookup {

  static final String ANY = "any";

  private static final int MOST_CHOICES = 20;
  private static final int LARGEST_PAGE = 200;
  private static final int MOST_DOCTORS = 2000;

  private Lookup() {}

  /** Only staff are offered the feed of events. */
  static boolean isOfStaff(Resource home) {
    return home.hasLink("events") || home.document().unavailable().containsKey("events");
  }

  static void requireLink(Resource home, String relation) {
    if (!home.hasLink(relation) && !home.document().unavailable().containsKey(relation)) {
      throw ToolFailure.notSignedIn("Nobody is signed in, or the key's scope does not allow this.");
    }
  }

  /** One page of a collection. */
  static Resource search(Resource home, String collection, Map<String, ?> filters) {
    requireLink(home, collection);
    return home.followWithoutItems(collection).submit("search", filters);
  }

  static List<Resource> items(Resource page) {
    return page.embedded(Document.ITEM);
  }

  static Resource visit(Resource home, String id) {
    requireLink(home, "bookings");
    return byId(home, "bookings", id)
        .orElseThrow(() -> new ToolFailure("not-found", "No visit that you can see has this id."));
  }

  /** The clinic with this id or part of a name, or without either the only one. */
  static Resource clinic(Resource home, Optional<String> named) {
    String text = named.orElse("");
    List<Resource> found =
        Values.asId(text).isPresent()
            ? byId(home, "clinics", text).stream().toList()
            : items(search(home, "clinics", Map.of("q", text, "limit", MOST_CHOICES)));
    List<Resource> exact =
        found.stream().filter(each -> each.text("name").equalsIgnoreCase(text)).toList();
    List<Resource> meant = exact.isEmpty() ? found : exact;
    if (meant.size() != 1) {
      throw unclear("clinic", meant, clinic -> clinic.text("name"));
    }
    return meant.get(0);
  }

  static Optional<String> clinicId(Resource home, Optional<String> named) {
    return named.map(text -> clinic(home, named).id());
  }

  static Optional<String> ownClinicId(Resource home, Optional<String> named) {
    return named.map(text -> ownClinicId(clinic(home, named)));
  }

  /** Another clinic's lists would just be empty, which reads as if nobody were there. */
  static String ownClinicId(Resource clinic) {
    if (!clinic.hasLink("diary")) {
      throw new ToolFailure("forbidden", "The signed-in person does not work for that clinic.");
    }
    return clinic.id();
  }

  /** The doctors who can be booked, and have each of these words' beginnings. */
  static Stream<Resource> doctors(Resource home, String words, Optional<String> clinicId) {
    NameQuery query = NameQuery.of(words);
    return search(home, "doctors", Map.of("clinic", clinicId.orElse(""), "limit", LARGEST_PAGE))
        .items()
        .limit(MOST_DOCTORS)
        .filter(doctor -> doctor.document().fields().path("active").asBoolean())
        .filter(doctor -> query.finds(texts(doctor, "name", "specialty", "reference")));
  }

  /**
   * The doctor with this id, reference or whole name. For a part of a name it asks, even if only
   * one fits: the doctor who was meant may have left.
   */
  static Resource doctor(Resource home, String named, Optional<String> clinicId) {
    if (Values.asId(named).isPresent()) {
      return byId(home, "doctors", named)
          .orElseThrow(() -> unclear("doctor", List.of(), Resource::id));
    }
    List<Resource> found = doctors(home, named, clinicId).toList();
    List<Resource> exact =
        found.stream()
            .filter(
                doctor ->
                    texts(doctor, "name", "reference").stream().anyMatch(NameQuery.of(named)::is))
            .toList();
    if (exact.size() != 1) {
      throw unclear("doctor", exact.isEmpty() ? found : exact, Lookup::label);
    }
    return exact.get(0);
  }

  /** The id of that doctor, or the API's word for whoever is free. */
  static String doctorIdOrAny(Resource home, String named, Optional<String> clinicId) {
    if (Values.asId(named).isPresent()) {
      return named;
    }
    return named.equalsIgnoreCase(ANY) ? ANY : doctor(home, named, clinicId).id();
  }

  /** A server that does not know the filter would list others, so the id is compared here too. */
  private static Optional<Resource> byId(Resource home, String collection, String id) {
    return Values.asId(id).stream()
        .flatMap(key -> items(search(home, collection, Map.of("ids", key))).stream())
        .filter(item -> item.id().equalsIgnoreCase(id))
        .findFirst();
  }

  private static List<String> texts(Resource resource, String... fields) {
    return Stream.of(fields).flatMap(field -> resource.document().text(field).stream()).toList();
  }

  private static String label(Resource doctor) {
    return String.join(", ", texts(doctor, "name", "specialty", "reference"))
        + Summaries.linked(doctor, "clinic").map(clinic -> ", " + clinic.text("name")).orElse("");
  }

  private static ToolFailure unclear(
      String argument, List<Resource> candidates, Function<Resource, String> label) {
    if (candidates.isEmpty()) {
      return new ToolFailure(
          "not-found",
          "There is no such " + argument + ". find_doctors lists those that there are.");
    }
    List<Option> choices =
        candidates.stream()
            .limit(MOST_CHOICES)
            .map(each -> new Option(label.apply(each), each.id()))
            .toList();
    return OpenQuestions.of(
        List.of(
            new Property(
                argument,
                "Which " + argument + " is meant?",
                Input.TEXT,
                true,
                false,
                List.of(),
                choices)));
  }
}
