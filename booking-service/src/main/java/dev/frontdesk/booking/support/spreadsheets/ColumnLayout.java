package dev.frontdesk.booking.support.spreadsheets;

import dev.frontdesk.hypermedia.messages.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The columns that one kind of file may have.
 *
 * @param synonyms other headings for some of the columns, in lower case and without spaces
 * @param enough whether a header with these columns will do
 * @param needs says in words which columns will do
 */
public record ColumnLayout(
    List<String> columns,
    Map<String, String> synonyms,
    Predicate<Set<String>> enough,
    Message needs) {
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

  Optional<String> named(String heading) {
    String plain = plain(heading);
    return columns.stream().filter(plain::equalsIgnoreCase).findFirst();
  }

  Optional<String> meant(String heading) {
    return Optional.ofNullable(synonyms.get(plain(heading)));
  }

  private static String plain(String heading) {
    return NOT_A_LETTER.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
