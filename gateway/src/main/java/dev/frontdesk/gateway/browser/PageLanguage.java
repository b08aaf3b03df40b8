package dev.frontdesk.gateway.browser;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.session.Cookies;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.hypermedia.messages.Language;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The language that a person has chosen by a link, which a cookie then keeps. */
final class PageLanguage {
  private static final String COOKIE = "language";
  private static final Duration KEPT = Duration.ofDays(365);

  private PageLanguage() {}

  /** Nothing where the browser's Accept-Language decides. */
  static Optional<Language> chosen(@Nullable String query, Cookies cookies) {
    Optional<Language> linked =
        Stream.of(requireNonNullElse(query, "").split("&", -1))
            .filter(pair -> pair.startsWith(PageFields.LANGUAGE + "="))
            .flatMap(pair -> Language.of(pair.substring(PageFields.LANGUAGE.length() + 1)).stream())
            .findFirst();
    linked.ifPresent(language -> cookies.set(COOKIE, language.code()).setMaxAge(KEPT.toSeconds()));
    return linked.or(() -> cookies.get(COOKIE).flatMap(Language::of));
  }
}
