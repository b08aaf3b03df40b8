package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which field a heading stands for, in one kind of file. */
public final class Headings {
  private static final int LONGEST = 80;
  private static final Pattern WITH_HINT =
      Pattern.compile("(.+?)(?:[(\\[](.+)[)\\]]|(UTC|Utc|(?<=[ _])utc))[ *]*");
  private static final Set<String> HINTS = WordLists.HEADINGS.plain("hints");

  private final List<String> fields;
  private final Map<String, HeadingList> usual = new LinkedHashMap<>();
  private final Map<String, HeadingList> lastResorts = new LinkedHashMap<>();
  private final Map<String, HeadingList> mattering = new LinkedHashMap<>();
  private final HeadingList alwaysMattering;

  /**
   * What a heading means.
   *
   * @param rank the lower, the better it is among its field's headings
   */
  record Meaning(String field, int rank, boolean lastResort) {}

  /**
   * Reads the lists whose keys begin with the kind.
   *
   * @param byOwnName the fields that their own names stand for, although no list has them
   */
  public Headings(String kind, List<String> fields, List<String> byOwnName) {
    this.fields = fields;
    for (String field : fields) {
      usual.put(
          field,
          new HeadingList(kind + "." + field)
              .and(byOwnName.contains(field) ? List.of(field) : List.of()));
      lastResorts.put(field, new HeadingList(kind + "." + field + ".lastResort"));
      mattering.put(field, new HeadingList(kind + ".matters." + field));
    }
    alwaysMattering = new HeadingList(kind + ".matters");
  }

  public List<String> fields() {
    return fields;
  }

  Optional<Meaning> meaningOf(String heading) {
    if (heading.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = PlainText.of(withoutHint(heading));
    return find(usual, list -> list.listed(plain), false)
        .or(() -> find(lastResorts, list -> list.listed(plain), true))
        .or(() -> find(usual, list -> list.composed(plain), false));
  }

  /** Whether the heading sounds like something that is lost if its column is ignored. */
  boolean mayMatter(String heading, Predicate<String> isRead) {
    return meaningOf(heading).filter(meaning -> !meaning.lastResort()).isPresent()
        || PlainText.words(heading).stream()
            .anyMatch(
                word ->
                    alwaysMattering.hasStemOf(word)
                        || fields.stream()
                            .anyMatch(
                                field ->
                                    !isRead.test(field)
                                        && requireNonNull(mattering.get(field)).hasStemOf(word)));
  }

  private static Optional<Meaning> find(
      Map<String, HeadingList> lists,
      Function<HeadingList, Optional<Integer>> rank,
      boolean lastResort) {
    return lists.entrySet().stream()
        .flatMap(
            each ->
                rank
                    .apply(each.getValue())
                    .map(found -> new Meaning(each.getKey(), found, lastResort))
                    .stream())
        .findFirst();
  }

  private static String withoutHint(String heading) {
    Matcher parts = WITH_HINT.matcher(heading);
    return parts.matches()
            && (parts.group(2) == null || HINTS.contains(PlainText.of(parts.group(2))))
        ? parts.group(1)
        : heading;
  }
}
