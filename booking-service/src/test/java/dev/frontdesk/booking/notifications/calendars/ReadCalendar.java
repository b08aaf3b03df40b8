package dev.frontdesk.booking.notifications.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.Property;

/**
 * A calendar as ical4j reads it, which shares no code with the writer. Only a valid one can be
 * read.
 */
public record ReadCalendar(Calendar calendar) {
  private static final int MAX_LINE_OCTETS = 75;

  public static ReadCalendar of(String text) {
    assertThat(text.split("\r\n", -1))
        .allSatisfy(
            line ->
                assertThat(line.getBytes(UTF_8))
                    .as(line)
                    .hasSizeLessThanOrEqualTo(MAX_LINE_OCTETS)
                    .doesNotContain('\n'));
    try {
      Calendar calendar = new CalendarBuilder().build(new StringReader(text));
      assertThat(calendar.validate().getEntries()).as(text).isEmpty();
      return new ReadCalendar(calendar);
    } catch (IOException | ParserException e) {
      throw new AssertionError(text, e);
    }
  }

  /** One property of each visit. */
  public List<String> each(String name) {
    return calendar.getComponents(Component.VEVENT).stream()
        .map(visit -> visit.<Property>getProperty(name).orElseThrow().getValue())
        .toList();
  }

  /** One property of the only visit. */
  public String only(String name) {
    assertThat(each(name)).hasSize(1);
    return each(name).get(0);
  }
}
