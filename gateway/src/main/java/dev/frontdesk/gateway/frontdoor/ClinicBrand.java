package dev.frontdesk.gateway.frontdoor;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.Optional;
import java.util.Set;

/** Dresses a patient's page as the clinic's own, where the clinic has opened its front door. */
public record ClinicBrand(Document clinic, PathAndQuery home) {
  /** The pages that a patient reaches from the clinic's page, or from its messages. */
  private static final Set<String> OF_A_VISIT =
      Set.of("conversation", "booking", "reschedule", "series", "group");

  public static Optional<ClinicBrand> of(Document clinic) {
    return VisitorApiClient.link(clinic, PlaceNames.BOOKING_PAGE)
        .map(home -> new ClinicBrand(clinic, home));
  }

  /** The brand for a document's page, if it has one. */
  public static Optional<ClinicBrand> of(Page page, Document shown) {
    if (!shown.type().startsWith("visit-link")
        && (page.viewer().isStaff() || !OF_A_VISIT.contains(shown.type()))) {
      return ofSession(page.viewer());
    }
    return page.api()
        .follow(page.api().follow(shown, "booking").orElse(shown), "clinic")
        .or(page::clinic)
        .flatMap(ClinicBrand::of);
  }

  /** A session that a mailed code began is at one clinic, on every page. */
  public static Optional<ClinicBrand> ofSession(Viewer viewer) {
    return viewer.caller().isByCode()
        ? viewer.onlyClinic().flatMap(ClinicBrand::of)
        : Optional.empty();
  }

  public TemplateData view() {
    Optional<Integer> colour = clinic.text("colour").map(Integer::decode);
    return TemplateData.link(clinic.self().title(), home)
        .and("logo", VisitorApiClient.link(clinic, "logo"))
        .and("light", colour.map(ColourScheme::light).map(ColourScheme::css))
        .and("dark", colour.map(ColourScheme::dark).map(ColourScheme::css))
        .and("address", clinic.text("address"))
        .and("phone", clinic.text("phone"))
        .and(
            "dial",
            clinic
                .text("phone")
                .map(number -> number.replace("(0)", "").replaceAll("[ ()./-]", ""))
                .filter(number -> number.matches("\\+?[0-9]+")))
        .and("website", clinic.text("website"))
        .and("privacy", clinic.text("privacyUrl"))
        .and("zoneId", DateFormats.zoneOf(clinic).getId())
        .and("zone", DateFormats.zone(DateFormats.zoneOf(clinic)));
  }
}
