package dev.frontdesk.trials.trial;

import dev.frontdesk.hypermedia.fields.Times;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The starts of every made-up doctor, numbered from zero: each quarter of an hour from 08:00 to
 * 18:00, on each day.
 */
public final class StartGrid {
  public static final ZoneId ZONE = ZoneId.of("Europe/London");
  public static final int DAYS = 88;
  public static final int A_DAY = 40;
  public static final int CELLS = DAYS * A_DAY;
  public static final int MINUTES = 15;
  static final LocalTime OPENS = LocalTime.of(8, 0);
  public static final LocalTime CLOSES = OPENS.plusMinutes((long) A_DAY * MINUTES);

  private final LocalDate first;
  private final List<String> starts;
  private final Map<String, Integer> cells = new HashMap<>();

  /**
   * It begins in two days, so that midnight takes no start away, and ends within the usual horizon.
   */
  StartGrid(LocalDate today) {
    first = today.plusDays(2);
    starts =
        IntStream.range(0, CELLS)
            .mapToObj(
                cell ->
                    first
                        .plusDays(cell / A_DAY)
                        .atTime(OPENS)
                        .plusMinutes((long) (cell % A_DAY) * MINUTES)
                        .atZone(ZONE))
            .map(start -> Times.print(start.toInstant(), ZONE))
            .toList();
    IntStream.range(0, CELLS).forEach(cell -> cells.put(starts.get(cell), cell));
  }

  public LocalDate date(int day) {
    return first.plusDays(day);
  }

  /** As the server writes it. */
  public String start(int cell) {
    return starts.get(cell);
  }

  /** The start's number, or -1 if it is not on the grid. */
  public int cell(String start) {
    return cells.getOrDefault(start, -1);
  }
}
