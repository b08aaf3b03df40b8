package dev.frontdesk.kit.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZoneRulesSnapshotTest {
  private static final ZoneRulesSnapshot LONDON = ZoneRulesSnapshot.of(ZoneId.of("Europe/London"));
  private static final ZoneRulesSnapshot BERLIN = ZoneRulesSnapshot.of(ZoneId.of("Europe/Berlin"));

  @Test
  void itsTextGivesTheOffsetsOfEveryZone() {
    for (String id : ZoneId.getAvailableZoneIds()) {
      ZoneId zone = ZoneId.of(id);
      ZoneRules read = ZoneRulesSnapshot.parse(ZoneRulesSnapshot.of(zone).toString()).rules();
      List<Instant> days =
          Stream.iterate(
                  Instant.parse("2026-01-01T00:00:00Z"), day -> day.plus(Duration.ofDays(37)))
              .limit(200)
              .toList();

      assertThat(days.stream().map(read::getOffset).toList())
          .as(id)
          .isEqualTo(days.stream().map(zone.getRules()::getOffset).toList());
    }
  }

  @Test
  void aTimeIsReadOnceNeverOrTwice() {
    assertThat(BERLIN.whenItReadsAs(LONDON, Instant.parse("2027-01-11T10:00:00Z")))
        .containsExactly(Instant.parse("2027-01-11T09:00:00Z"));
    assertThat(BERLIN.whenItReadsAs(LONDON, Instant.parse("2027-03-28T01:30:00Z"))).isEmpty();
    assertThat(BERLIN.whenItReadsAs(LONDON, Instant.parse("2027-10-31T02:30:00Z")))
        .containsExactly(
            Instant.parse("2027-10-31T00:30:00Z"), Instant.parse("2027-10-31T01:30:00Z"));
  }

  @Test
  void aStretchInsideASkippedHourKeepsItsLength() {
    Instant start = Instant.parse("2027-03-28T01:10:00Z");

    assertThat(BERLIN.boundAs(LONDON, start)).isEqualTo("2027-03-28T01:00:00Z");
    assertThat(BERLIN.endAs(LONDON, start, start.plusSeconds(600)))
        .isEqualTo("2027-03-28T01:10:00Z");
  }

  @Test
  void rulesThatWereStoredForAnotherZoneDoNotCount() {
    assertThat(ZoneRulesSnapshot.stored(LONDON.toString(), ZoneId.of("Europe/Berlin"))).isEmpty();
  }
}
