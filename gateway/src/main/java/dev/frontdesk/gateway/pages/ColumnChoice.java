package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.Document;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which doctors have a column. The browser keeps those that are left out, so a new doctor shows.
 */
final class ColumnChoice {
  /**
   * In a query: the doctors who are ticked. The form always sends one more value, so that none can
   * be ticked too.
   */
  static final String FIELD = "_columns";

  private static final Duration KEPT_FOR = Duration.ofDays(365);

  /** A browser keeps 4 kB in a cookie. */
  private static final int MOST_HIDDEN = 400;

  private final Set<String> hidden;

  /** Also keeps a choice that the page's query holds. */
  ColumnChoice(Page page, DayData day) {
    String cookie = "hidden-" + key(day.clinic());
    Cookies cookies = page.viewer().cookies();
    Optional<List<String>> ticked =
        page.address().get(FIELD).map(keys -> List.of(keys.split(",", -1)));
    if (ticked.isEmpty()) {
      hidden = Set.copyOf(List.of(cookies.get(cookie).orElse("").split("\\.", -1)));
      return;
    }
    hidden =
        day.doctors().stream()
            .filter(DayData::isActive)
            .map(ColumnChoice::key)
            .filter(key -> !ticked.get().contains(key))
            .limit(MOST_HIDDEN)
            .collect(Collectors.toSet());
    if (!page.api().isLive()) {
      cookies
          .set(cookie, String.join(".", hidden))
          .setMaxAge(hidden.isEmpty() ? 0 : KEPT_FOR.toSeconds());
    }
  }

  /** The end of an id, which is its random part. */
  static String key(Document document) {
    String id = DayData.id(document);
    return id.substring(id.length() - 8);
  }

  boolean shows(Document doctor) {
    return !hidden.contains(key(doctor));
  }

  TemplateData view(List<Document> doctors) {
    List<Document> active = doctors.stream().filter(DayData::isActive).toList();
    return TemplateData.of(
            "doctors",
            active.stream()
                .map(
                    doctor ->
                        TemplateData.of("name", doctor.self().title())
                            .and("key", key(doctor))
                            .and("shown", shows(doctor)))
                .toList())
        .and("shown", active.stream().filter(this::shows).count())
        .and("all", active.size());
  }
}
