package dev.frontdesk.booking.support.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateParserTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private final DateParser dates = new DateParser(null, 2027);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1984-03-21",
        "1984/3/21",
        "19840321",
        "21.03.1984",
        "21. 3. 1984",
        "3/21/1984",
        "21/03/84",
        "21-Mar-84",
        "21 March 1984",
        "21MAR1984",
        "21. März 1984",
        "Mi., 21. Mrz. 1984",
        "miércoles, 21 de marzo de 1984",
        "mer. 21 mars 1984",
        "21-mar.-1984",
        "Mar 21, 1984",
        "Wednesday, March 21st, 1984",
        "1984-03-21 00:00:00.000",
        "1984-03-21T00:00:00Z"
      })
  void theUsualSpellingsOfADateAgree(String text) {
    assertThat(dates.birthDate(text)).isEqualTo(LocalDate.of(1984, 3, 21));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-25T14:00:00+01:00",
        "2027-01-25 13:00Z",
        "2027-01-25 13:00:00 UTC",
        "2027-01-25 08:00-0500",
        "25.01.2027, 14.00",
        "1/25/27 2:00 PM",
        "1/25/2027 2:00:00\u202Fp.m.",
        "25 Jan 2027 at 2pm",
        "Montag, 25. Januar 2027 um 14 Uhr",
        "25 de enero de 2027 a las 2:00 p. m.",
        "lundi 25 janv. 2027 à 14h00",
        "02:00 pm - Monday, January 25, 2027",
        "20270125T130000Z",
        "2027-01-25 14:00-14:30",
        "2027-01-25 08:00-05:00"
      })
  void theUsualSpellingsOfATimeAgree(String text) {
    assertThat(dates.moment(text).in(BERLIN)).isEqualTo(Instant.parse("2027-01-25T13:00:00Z"));
  }

  @Test
  void twelveOClockIsMidnightOrNoon() {
    assertThat(dates.moment("2027-01-25 12:05 AM").in(ZoneOffset.UTC))
        .isEqualTo(Instant.parse("2027-01-25T00:05:00Z"));
    assertThat(dates.moment("2027-01-25 12:05 PM").in(ZoneOffset.UTC))
        .isEqualTo(Instant.parse("2027-01-25T12:05:00Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "30/02/1984,does not exist",
    "13/13/1984,does not exist",
    "21/03/15,four digits",
    "30762,day number",
    "soon,not read as a date",
    "21 jui 1984,not read as a date",
    "03/04/1984,dateOrder",
    "0984-03-21,Give a year"
  })
  void aDateIsNeverGuessed(String text, String cause) {
    assertThatThrownBy(() -> dates.birthDate(text))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-28 02:30,does not exist",
    "2027-10-31 02:30,ambiguous",
    "2027-01-25,time of day",
    "2027-01-25 25:00,does not exist"
  })
  void aStartIsNeverGuessed(String text, String cause) {
    assertThatThrownBy(() -> dates.moment(text).in(BERLIN))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDateThatContradictsTheGivenOrderIsRefused() {
    assertThatThrownBy(() -> new DateParser(DateOrder.MDY, 2027).birthDate("21/03/1984"))
        .hasMessageContaining("dateOrder=mdy");
  }

  @Test
  void oneDateCanSettleTheOrderOfAll() {
    assertThat(survey("03/04/1984", "21/03/1984").order()).contains(DateOrder.DMY);
    assertThat(survey("03/21/1984", "03/04/1984").order()).contains(DateOrder.MDY);
    assertThat(survey("04/04/1984", "1984-03-04", "3 April 1984").order()).isEmpty();
  }

  @Test
  void withoutProofOrWithProofOfBothTheOrderMustBeGiven() {
    assertThatThrownBy(survey("03/04/1984", "1984-03-21", "45/03/1984")::order)
        .hasMessageContaining("dateOrder");
    assertThatThrownBy(survey("03/04/1984", "21/03/1984", "03/21/1984")::order)
        .hasMessageContainingAll("line 2", "line 3", "dateOrder");
  }

  @Test
  void onlyFullStopsMeanThatTheDayComesFirstAndAProofWins() {
    assertThat(survey("03.04.1984").order()).contains(DateOrder.DMY);
    assertThat(survey("03.04.1984").goesByCustom()).isTrue();
    assertThat(survey("03.04.1984", "03.21.1984").order()).contains(DateOrder.MDY);
    assertThatThrownBy(survey("03.04.1984", "03/05/1984")::order).hasMessageContaining("dateOrder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "90",
        "90.0",
        "9.0E+01",
        "90 min",
        "90 Minuten",
        "1:30",
        "01:30:00",
        "1h30",
        "1 hr 30 mins",
        "1,5 h",
        "PT1H30M"
      })
  void theUsualSpellingsOfALengthAgree(String text) {
    assertThat(WrittenLength.minutes(text)).contains(90);
  }

  private static DateOrderDetector survey(String... texts) {
    DateOrderDetector survey = new DateOrderDetector();
    IntStream.range(0, texts.length).forEach(index -> survey.note(texts[index], index + 1));
    return survey;
  }
}
