package dev.frontdesk.gateway.views;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One page while it is being made. */
public final class Page {
  private final Viewer viewer;
  private final PathAndQuery address;
  private final @Nullable RefusedForm refusal;
  private final String nonce = UUID.randomUUID().toString();
  private final Set<String> errorsShown = new HashSet<>();
  private int ids;

  public Page(Viewer viewer, PathAndQuery address, @Nullable RefusedForm refusal) {
    this.viewer = viewer;
    this.address = address;
    this.refusal = refusal;
  }

  public Viewer viewer() {
    return viewer;
  }

  public VisitorApiClient api() {
    return viewer.api();
  }

  public PathAndQuery address() {
    return address;
  }

  public Optional<RefusedForm> refusal() {
    return Optional.ofNullable(refusal);
  }

  public String nonce() {
    return nonce;
  }

  /** Looks up a message. People who are not staff get its {@code own.} variant, if there is one. */
  public Optional<String> word(String key) {
    return PageMessages.find("own." + key)
        .filter(own -> !viewer.isStaff())
        .or(() -> PageMessages.find(key));
  }

  /** An id that no other element of the page has. */
  public String nextId() {
    return "e" + ++ids;
  }

  /**
   * The clinic that the page is about: the one that its query names or implies, the person's only
   * one, or its document's.
   */
  public Optional<Document> clinic() {
    return address
        .get("clinic")
        .flatMap(id -> viewer.find(PlaceNames.CLINIC, id))
        .or(
            () ->
                named(PlaceNames.DOCTOR)
                    .or(() -> named(PlaceNames.PATIENT))
                    .flatMap(owner -> api().follow(owner, "clinic")))
        .or(viewer::onlyClinic)
        .or(() -> api().find(address).flatMap(own -> api().follow(own, "clinic")));
  }

  /** The doctor or patient whose id is in the query. */
  public Optional<Document> named(String place) {
    return address.get(place).flatMap(id -> viewer.find(place, id));
  }

  /** What must be said about a refusal at the top of the page. Ask once all forms are made. */
  public List<String> complaints() {
    if (refusal == null) {
      return List.of();
    }
    Problem problem = refusal.problem();
    // An error that stands beside its field says it better.
    Optional<String> reworded =
        PageMessages.find("problem." + problem.type().code())
            .filter(text -> errorsShown.isEmpty() && !refusal.isAboutMoreThanTheTime());
    if (reworded.isPresent() || problem.errors().isEmpty()) {
      return List.of(reworded.orElse(problem.detail()));
    }
    return problem.errors().stream()
        .map(
            error ->
                errorsShown.contains(error.field())
                    ? PageMessages.get("seeMarkedFields")
                    : error.detail())
        .distinct()
        .toList();
  }

  void showsErrorOf(String field) {
    errorsShown.add(field);
  }
}
