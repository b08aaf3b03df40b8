package dev.frontdesk.hypermedia.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateOrTimeTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-05T09:15:00Z",
        "2027-01-05t09:15:00.000z",
        "2027-01-05T10:15+01:00",
        "2027-01-05T10:15:00 01:00",
        "2027-01-05 04:15-0500",
        "2027-01-05T10:15"
      })
  void anySpellingOfAnInstantIsThatInstant(String spelling) {
    assertThat(DateOrTime.parse(spelling).exactly(BERLIN)).isEqualTo("2027-01-05T09:15:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-28T02:30, the clocks skip it",
    "2027-10-31T02:30, Add the offset +02:00 or +01:00",
    "2027-02-29T10:00, a date that exists",
    "2027-01-05T25:00, does not exist",
    "2027-01-05, time of day",
    "9999-01-05T10:00, Give a year"
  })
  void aTimeThatIsNotOneInstantSaysWhy(String spelling, String why) {
    assertThatThrownBy(() -> DateOrTime.parse(spelling).exactly(BERLIN))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(why);
  }

  @Test
  void aDateCoversItsWholeDayHoweverLong() {
    DateOrTime day = DateOrTime.parse("2027-10-31");

    assertThat(Duration.between(day.asStart(BERLIN), day.asEnd(BERLIN))).hasHours(25);
  }
}
