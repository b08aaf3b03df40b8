package dev.frontdesk.gateway.views;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The person who is looking, and the API as they see it.
 *
 * @param endsWhenIdle whether a clinic limits how long their session may be idle
 */
public record Viewer(
    VisitorApiClient api,
    Caller caller,
    String formToken,
    Urls urls,
    Instant now,
    Cookies cookies,
    boolean endsWhenIdle) {
  public Optional<Document> root() {
    return api.find(PathAndQuery.of(urls.home()));
  }

  /** Where one of the root's relations leads, if this person has it. */
  public Optional<PathAndQuery> link(String relation) {
    return root().flatMap(root -> VisitorApiClient.link(root, relation));
  }

  public boolean isStaff() {
    return caller.worksSomewhere();
  }

  /** Whether the person chooses among all clinics, and not only among their own. */
  public boolean choosesAmongAll() {
    return caller.onlyClinic() == null && (caller.clinics().isEmpty() || caller.runsEverything());
  }

  /** The first clinics that the person works for, or else the first of all. */
  public List<Document> clinics(int limit) {
    if (choosesAmongAll()) {
      return api.someItems(link("clinics"), limit);
    }
    return (caller.onlyClinic() == null
            ? caller.clinics().stream()
            : Stream.of(caller.onlyClinic()))
        .sorted()
        .flatMap(id -> find(PlaceNames.CLINIC, id.toString()).stream())
        .toList();
  }

  public Optional<Document> onlyClinic() {
    List<Document> clinics = clinics(2);
    return clinics.size() == 1 ? Optional.of(clinics.get(0)) : Optional.empty();
  }

  /** A resource of which a document or a query gives only the id. */
  public Optional<Document> find(String place, String id) {
    return Values.asId(id)
        .flatMap(key -> urls.place(place, key))
        .map(PathAndQuery::of)
        .flatMap(api::find);
  }
}
