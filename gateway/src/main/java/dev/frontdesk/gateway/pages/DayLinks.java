package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;

/** The ways to a clinic's day. */
final class DayLinks {
  private DayLinks() {}

  static Optional<PathAndQuery> of(Document clinic) {
    return VisitorApiClient.link(clinic, "diary");
  }

  /** Today at the person's clinic. Someone with several is asked which. */
  static Optional<PathAndQuery> today(Viewer viewer) {
    if (!viewer.isStaff()) {
      return Optional.empty();
    }
    return viewer
        .onlyClinic()
        .flatMap(DayLinks::of)
        .or(() -> viewer.link("bookings").map(all -> all.with(PageFields.VIEW, "day")));
  }

  /** Where staff start: a doctor at their own day, and others at everybody's. */
  static Optional<PathAndQuery> start(Viewer viewer) {
    Optional<Document> own =
        viewer
            .onlyClinic()
            .flatMap(
                clinic ->
                    own(
                        viewer,
                        viewer
                            .api()
                            .someItems(
                                VisitorApiClient.link(clinic, "doctors"),
                                VisitorApiClient.LARGEST_PAGE)));
    return today(viewer).map(day -> day.with("doctor", own.map(DayData::id).orElse("")));
  }

  /** The doctor whose account is looking. */
  static Optional<Document> own(Viewer viewer, List<Document> doctors) {
    return doctors.stream()
        .filter(
            doctor ->
                DayData.isActive(doctor)
                    && doctor.text("account").equals(Optional.of(viewer.caller().subject())))
        .findFirst();
  }
}
