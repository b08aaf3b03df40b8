package dev.frontdesk.booking.channels.imports.visits;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.booking.diary.bookings.BookingStatus;
import dev.frontdesk.booking.support.spreadsheets.CellText;
import dev.frontdesk.booking.support.spreadsheets.PlainText;
import dev.frontdesk.booking.support.spreadsheets.WordLists;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells what another system's word for a status means. One serves a whole file. */
public final class StatusWords {
  /** As much of a status as a warning or a preview shows, and as counts for its meaning. */
  private static final int LONGEST = 60;

  private static final List<BookingStatus> LISTED =
      List.of(
          BookingStatus.BOOKED,
          BookingStatus.HELD,
          BookingStatus.COMPLETED,
          BookingStatus.NO_SHOW,
          BookingStatus.CANCELLED);
  private static final Map<BookingStatus, Set<String>> STEMS =
      LISTED.stream()
          .collect(
              Collectors.toMap(
                  status -> status,
                  status -> WordLists.CELLS.plain("status." + Values.word(status) + ".stems")));
  private static final Set<String> NEGATIONS = WordLists.CELLS.plain("status.negations");
  private static final Set<String> DOUBTS = WordLists.CELLS.plain("status.doubts");

  private final Map<String, BookingStatus> whole = new HashMap<>();
  private final Map<String, BookingStatus> chosen = new HashMap<>();

  /** Refuses a status of the sender's that is none of a booking's. */
  public StatusWords(Map<String, String> choices) {
    LISTED.forEach(
        status ->
            WordLists.CELLS
                .plain("status." + Values.word(status))
                .forEach(word -> whole.put(word, status)));
    ValueType<BookingStatus> statuses = Values.choice(BookingStatus.class);
    choices.forEach(
        (word, status) -> {
          BookingStatus meant = statuses.reader().apply(TextNode.valueOf(status));
          whole.put(key(shown(word)), meant);
          chosen.put(shown(word), meant);
        });
  }

  public static String shown(String word) {
    return PlainText.excerpt(word, LONGEST);
  }

  /** Nothing for a word that is not known. */
  public Optional<BookingStatus> meaningOf(String cell) {
    String word = shown(cell);
    return Optional.ofNullable(chosen.get(word))
        .or(() -> Optional.ofNullable(whole.get(key(word))))
        .or(() -> Optional.ofNullable(whole.get(key(CellText.withoutCode(word)))))
        .or(() -> byStem(PlainText.words(word)));
  }

  /** Some systems use signs alone. */
  private static String key(String word) {
    String plain = PlainText.of(word);
    return plain.isEmpty() ? word : plain;
  }

  private static Optional<BookingStatus> byStem(List<String> words) {
    if (words.stream()
        .anyMatch(
            word ->
                DOUBTS.stream()
                    .anyMatch(
                        doubt ->
                            doubt.length() < 3 ? word.equals(doubt) : word.startsWith(doubt)))) {
      return Optional.empty();
    }
    for (int first = 0; first < words.size(); first++) {
      String rest = String.join("", words.subList(first, words.size()));
      for (BookingStatus status : LISTED) {
        if (STEMS.getOrDefault(status, Set.of()).stream().anyMatch(rest::startsWith)) {
          return words.subList(0, first).stream().anyMatch(NEGATIONS::contains)
              ? Optional.empty()
              : Optional.of(status);
        }
      }
    }
    return Optional.empty();
  }
}
