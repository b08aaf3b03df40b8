package dev.frontdesk.gateway.fhir.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateRangeTest {

  @ParameterizedTest
  @CsvSource({
    "2028, 2028-01-01, 2028-12-31",
    "eq2028-02, 2028-02-01, 2028-02-29",
    "gt2027-12, 2028-01-01,",
    "lt2028-03,, 2028-02-29",
    "le2027-01-05T23:59Z,, 2027-01-06T00:00Z",
    "gt2027-01-05T10:15:00 01:00, 2027-01-05T10:15:01+01:00,",
    "le2027-01-05T10:15:00.250,, 2027-01-05T10:15:00.251"
  })
  void aValueStandsForAllOfItsPrecision(String value, String from, String to) {
    assertThat(DateRange.parse("date", value)).isEqualTo(new DateRange(from, to));
  }
}
