package dev.frontdesk.booking.records.patients;

import dev.frontdesk.kit.store.ListQuery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was typed into a patient search, taken apart. Each term may be read in several ways, and
 * every term must match.
 */
final class SearchTerms {
  static final int MOST_WORDS = 20;

  private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z},;<>\\u200B]+");
  private static final Pattern PART_OF_A_NUMBER = Pattern.compile("[\\p{Nd}+()./\\p{Pd}]+");
  private static final Pattern START_OF_AN_ADDRESS = Pattern.compile(".+[._].*");
  private static final int WORDS_OF_A_DATE = 3;

  private final @Nullable String country;
  private final BirthDateReader dates;
  private final List<Condition> scores = new ArrayList<>();
  private final Condition match;

  SearchTerms(String typed, @Nullable String country, int thisYear) {
    this.country = country;
    dates = new BirthDateReader(country, thisYear);
    match = read(words(typed));
    scores.add(
        Condition.of("fold_case(e.reference) = fold_case(cast(? as String))", typed).worth(20));
  }

  static List<String> words(String typed) {
    // Text that is copied from a contact card comes with invisible marks of its direction.
    return GAPS.splitAsStream(typed.replaceAll("[\\p{Cf}&&[^\\u200B\\u200C\\u200D]]", ""))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** That the name has this whole word, in any spelling. */
  static Condition hasWord(String word) {
    return inName("% ", word, " %");
  }

  static Condition hasPhone(PhoneNumber number) {
    return Condition.any(
        number.digitRuns().stream().map(run -> Condition.holds("phoneKey", run)).toList());
  }

  Condition match() {
    return match;
  }

  /**
   * Higher for a better match: a whole word before the start of one, and that before its middle.
   */
  Condition score() {
    return Condition.sum(scores);
  }

  private Condition read(List<String> words) {
    List<Condition> terms = new ArrayList<>();
    int at = 0;
    while (at < words.size()) {
      List<String> rest = words.subList(at, words.size());
      int numbers =
          (int) rest.stream().takeWhile(word -> PART_OF_A_NUMBER.matcher(word).matches()).count();
      List<String> three = rest.subList(0, Math.min(WORDS_OF_A_DATE, rest.size()));
      List<LocalDate> spelled =
          numbers < WORDS_OF_A_DATE && three.size() == WORDS_OF_A_DATE
              ? dates.read(String.join(" ", three))
              : List.of();
      if (!spelled.isEmpty()) {
        terms.add(bornOn(spelled).or(literally(three)));
        at += three.size();
      } else if (numbers > 0) {
        terms.add(numbers(rest.subList(0, numbers)));
        at += numbers;
      } else {
        terms.add(word(rest.get(0)));
        at++;
      }
    }
    return Condition.all(terms);
  }

  /** Numbers in a row are one number or date, or a date beside a number. */
  private Condition numbers(List<String> run) {
    Condition whole = number(run);
    if (run.size() < 2) {
      return whole;
    }
    List<String> first = run.subList(0, 1);
    List<String> last = run.subList(run.size() - 1, run.size());
    if (!dates.read(first.get(0)).isEmpty()) {
      whole = whole.or(number(first).and(number(run.subList(1, run.size()))));
    }
    return dates.read(last.get(0)).isEmpty()
        ? whole
        : whole.or(number(last).and(number(run.subList(0, run.size() - 1))));
  }

  private Condition number(List<String> words) {
    String text = String.join(" ", words);
    PhoneNumber phone = new PhoneNumber(text, country);
    phone.digitRuns().forEach(run -> scores.add(Condition.like("phoneKey", "%", run, "").worth(3)));
    return Condition.any(List.of(literally(words), hasPhone(phone), bornOn(dates.read(text))));
  }

  private Condition bornOn(List<LocalDate> possible) {
    if (possible.isEmpty()) {
      return Condition.NEVER;
    }
    Condition born = Condition.of("e.birthDate in ?", possible);
    scores.add(born.worth(4));
    return born;
  }

  private Condition word(String word) {
    String address = word.toLowerCase(Locale.ROOT);
    List<Condition> readings = new ArrayList<>();
    if (word.contains("@") || START_OF_AN_ADDRESS.matcher(word).matches()) {
      readings.add(Condition.like("emailKey", word.startsWith("@") ? "%" : "", address, "%"));
      scores.add(Condition.of("e.emailKey = ?", address).worth(10));
    }
    if (word.chars().anyMatch(Character::isDigit)
        || SearchText.bare(word).replace("-", "").isBlank()) {
      readings.add(literally(List.of(word)));
      readings.add(bornOn(dates.read(word)));
    } else {
      readings.add(inName("%", word, "%"));
      scores.add(inName("% ", word, "%").worth(2));
      scores.add(hasWord(word).worth(2));
      scores.add(Condition.of(ListQuery.containsInAnyCase("e.name"), word).worth(1));
    }
    return Condition.any(readings);
  }

  private static Condition inName(String before, String word, String after) {
    String bare = SearchText.bare(word);
    return Condition.any(
        Stream.of(bare.replace("-", ""), bare.replace('-', ' ').strip())
            .distinct()
            .map(spelling -> Condition.like("nameKey", before, spelling, after))
            .toList());
  }

  /** That the name or the reference holds each word as it was typed, but for case and accents. */
  private static Condition literally(List<String> words) {
    return Condition.all(
        words.stream().map(word -> Condition.holds("searchText", SearchText.fold(word))).toList());
  }
}
