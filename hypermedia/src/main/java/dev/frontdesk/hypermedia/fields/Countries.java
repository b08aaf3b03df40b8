package dev.frontdesk.hypermedia.fields;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The countries that a form takes. */
public final class Countries {
  /** The codes of ISO 3166, and Kosovo's, which the standard has not assigned. */
  public static final Set<String> CODES =
      Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK"))
          .collect(Collectors.toUnmodifiableSet());

  private Countries() {}
}
