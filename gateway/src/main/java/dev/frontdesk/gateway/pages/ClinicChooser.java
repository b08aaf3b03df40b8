package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A page that can go on only once a clinic is chosen. Any number of clinics can be searched and
 * paged through.
 */
final class ClinicChooser {
  private static final String SEARCH = "_q";
  private static final String CURSOR = "_cursor";
  private static final int SHOWN = 48;

  private ClinicChooser() {}

  static TemplateData of(Page page) {
    PathAndQuery here = page.address();
    PathAndQuery plain = here.without(SEARCH, CURSOR);
    Optional<Document> list =
        page.viewer()
            .link("clinics")
            .filter(all -> page.viewer().choosesAmongAll())
            .flatMap(
                all ->
                    page.api()
                        .find(
                            all.with("limit", SHOWN)
                                .with("q", here.get(SEARCH).orElse(""))
                                .with("cursor", here.get(CURSOR).orElse(""))));
    List<Document> clinics =
        list.map(found -> found.embedded(Document.ITEM))
            .orElseGet(() -> page.viewer().clinics(SHOWN));
    Function<String, Optional<PathAndQuery>> turn =
        relation ->
            list.flatMap(found -> VisitorApiClient.link(found, relation))
                .flatMap(other -> other.get("cursor"))
                .map(cursor -> here.with(CURSOR, cursor));
    return TemplateData.of("template", "choice")
        .and("title", PageMessages.get("chooseClinic"))
        .and(
            "choices",
            clinics.stream()
                .map(
                    clinic ->
                        TemplateData.link(
                                clinic.self().title(),
                                plain.with("clinic", clinic.text("id").orElse("")))
                            .and(
                                "detail",
                                clinic
                                    .text("address")
                                    .map(lines -> lines.lines().collect(joining(", ")))))
                .toList())
        .and("message", here.get(SEARCH).map(text -> PageMessages.get("nothingFound")))
        .and("searchable", !here.equals(plain) || turn.apply("next").isPresent())
        .and("query", here.get(SEARCH))
        .and("plain", plain.path())
        .and("kept", plain.query())
        .and("previous", turn.apply("prev"))
        .and("next", turn.apply("next"));
  }
}
