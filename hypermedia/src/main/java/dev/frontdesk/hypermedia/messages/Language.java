package dev.frontdesk.hypermedia.messages;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A language that Frontdesk speaks. There is one for each translation of the bundle {@code
 * hypermedia}, so adding a language needs no change to the code.
 *
 * @param code its ISO 639 code of two letters
 */
public record Language(String code) {
  public static final Language ENGLISH = new Language("en");

  /** More than any browser sends. */
  private static final int MAX_HEADER_LENGTH = 500;

  private static final Pattern RANGE =
      Pattern.compile("([a-z]{2}|\\*)(?:-[a-z0-9-]*+)?(?:;q=([01](?:\\.[0-9]{0,3})?))?");
  private static final List<Language> ALL = translated();
  private static final ThreadLocal<Language> SPOKEN = new ThreadLocal<>();
  private static volatile Supplier<Optional<Language>> ofRequest = Optional::empty;

  /** English first. */
  public static List<Language> all() {
    return ALL;
  }

  /** The language of a tag such as {@code de} or {@code de-AT}, if Frontdesk speaks it. */
  public static Optional<Language> of(@Nullable String tag) {
    return ALL.stream()
        .filter(language -> tag != null && tag.split("-", 2)[0].equalsIgnoreCase(language.code))
        .findFirst();
  }

  /** The best that an Accept-Language header names. A part that cannot be read is skipped. */
  public static Optional<Language> negotiate(@Nullable String header) {
    if (header == null || header.length() > MAX_HEADER_LENGTH) {
      return Optional.empty();
    }
    Optional<Language> best = Optional.empty();
    double bestWeight = 0;
    for (String part : header.toLowerCase(Locale.ROOT).replace(" ", "").split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (range.matches()) {
        double weight = Double.parseDouble(requireNonNullElse(range.group(2), "1"));
        Optional<Language> named = of(range.group(1));
        if (named.isPresent() && weight > bestWeight) {
          best = named;
          bestWeight = weight;
        }
      }
    }
    return best;
  }

  /** The language that text is looked up in now. */
  public static Language current() {
    return asked().orElse(ENGLISH);
  }

  /** The language that the present work was asked for in, if any was named. */
  public static Optional<Language> asked() {
    Language spoken = SPOKEN.get();
    return spoken == null ? ofRequest.get() : Optional.of(spoken);
  }

  /** Tells how to find the language of the request that a thread works on. */
  public static void followRequests(Supplier<Optional<Language>> source) {
    ofRequest = source;
  }

  /** Does work in this language, whatever the request says. */
  public <T> T speak(Supplier<T> work) {
    Language before = SPOKEN.get();
    SPOKEN.set(this);
    try {
      return work.get();
    } finally {
      SPOKEN.set(before);
    }
  }

  public Locale locale() {
    return Locale.forLanguageTag(code);
  }

  /** Its name in itself, such as Deutsch. */
  public String ownName() {
    return speak(() -> Messages.get("hypermedia.language.name"));
  }

  private static List<Language> translated() {
    Stream<Language> others =
        Stream.of(Locale.getISOLanguages())
            .map(Language::new)
            .filter(language -> MessageBundle.exists("hypermedia", language));
    return Stream.concat(Stream.of(ENGLISH), others).toList();
  }
}
