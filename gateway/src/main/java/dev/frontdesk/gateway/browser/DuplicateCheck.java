package dev.frontdesk.gateway.browser;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;

/** Looks for a person's record before staff add another. */
final class DuplicateCheck {
  private static final int MOST_SHOWN = 10;

  private DuplicateCheck() {}

  /**
   * None if the form adds no patient, or if staff have already seen them. The form itself is
   * refused for a bad value.
   */
  static List<Document> similarTo(SubmittedForm posted, PathAndQuery target, Viewer viewer) {
    if (!viewer.isStaff()
        || posted.get(PageFields.CONFIRMED).equals(posted.get("name"))
        || posted.get("name").isEmpty()
        || posted.get(PageFields.FORM).filter("create"::equals).isEmpty()) {
      return List.of();
    }
    Optional<PathAndQuery> similar =
        viewer
            .link("patients")
            .filter(all -> all.path().equals(target.path()))
            .flatMap(all -> viewer.api().find(all.withoutItems()))
            .flatMap(list -> VisitorApiClient.link(list, "similar"));
    for (String field : List.of("clinic", "name", "birthDate", "phone", "email")) {
      similar = similar.map(query -> query.with(field, posted.get(field).orElse("")));
    }
    return viewer.api().someItems(similar, MOST_SHOWN);
  }
}
