package dev.frontdesk.kit.zones;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A time zone's offsets under one release of the zone data. It is stored and published as text,
 * because replicas can differ in their zone data, and a newer JDK does not have the older rules.
 */
public final class ZoneRulesSnapshot {
  /** The years whose clock changes are written out. */
  private static final Instant FIRST = Instant.parse("2020-01-01T00:00:00Z");

  private static final Instant LAST = Instant.parse("2100-01-01T00:00:00Z");

  private final String text;
  private final String zone;
  private final ZoneRules rules;

  /**
   * The text is the zone, its first offset, and then pairs of an epoch second and the offset from
   * then on.
   */
  private ZoneRulesSnapshot(String text) {
    this.text = text;
    String[] words = text.split(" ", -1);
    zone = words[0];
    ZoneOffset first = ZoneOffset.of(words[1]);
    List<ZoneOffsetTransition> changes = new ArrayList<>();
    ZoneOffset before = first;
    for (int index = 2; index < words.length; index += 2) {
      ZoneOffset after = ZoneOffset.of(words[index + 1]);
      changes.add(
          ZoneOffsetTransition.of(
              LocalDateTime.ofEpochSecond(Long.parseLong(words[index]), 0, before), before, after));
      before = after;
    }
    rules = ZoneRules.of(first, first, List.of(), changes, List.of());
  }

  public static ZoneRulesSnapshot parse(String text) {
    return new ZoneRulesSnapshot(text);
  }

  /** By this JDK's rules for the zone. */
  public static ZoneRulesSnapshot of(ZoneId zone) {
    ZoneRules rules = zone.getRules();
    StringBuilder text = new StringBuilder(zone.getId()).append(' ').append(rules.getOffset(FIRST));
    for (ZoneOffsetTransition change = rules.nextTransition(FIRST);
        change != null && change.getInstant().isBefore(LAST);
        change = rules.nextTransition(change.getInstant())) {
      text.append(' ').append(change.toEpochSecond()).append(' ').append(change.getOffsetAfter());
    }
    return new ZoneRulesSnapshot(text.toString());
  }

  /**
   * The stored rules, unless there are none or they are another zone's: release 0.1 sets a zone
   * without them.
   */
  public static Optional<ZoneRulesSnapshot> stored(@Nullable String text, ZoneId zone) {
    return Optional.ofNullable(text)
        .map(ZoneRulesSnapshot::parse)
        .filter(clock -> clock.zone.equals(zone.getId()));
  }

  /** The release of this JDK's zone data, such as 2025b. Later releases sort later. */
  public static String zoneData() {
    return ZoneRulesProvider.getVersions("UTC").lastKey();
  }

  public ZoneRules rules() {
    return rules;
  }

  /** A short hash that identifies these rules. */
  public String tag() {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }

  public boolean readsLike(ZoneRulesSnapshot other) {
    return rules.equals(other.rules);
  }

  public LocalDateTime reading(Instant instant) {
    return LocalDateTime.ofInstant(instant, rules.getOffset(instant));
  }

  /**
   * The instants at which these rules give the local time that the other rules gave at the instant:
   * none if that time is skipped, and two if it is repeated. If the given instant is one of the
   * two, it comes first.
   */
  public List<Instant> whenItReadsAs(ZoneRulesSnapshot other, Instant instant) {
    return whenItReads(other.reading(instant), instant);
  }

  /** As {@link #whenItReadsAs}, for a given local time. */
  public List<Instant> whenItReads(LocalDateTime time, Instant instant) {
    return rules.getValidOffsets(time).stream()
        .map(time::toInstant)
        .sorted(Comparator.comparing(each -> !each.equals(instant)))
        .toList();
  }

  /**
   * As {@link #whenItReadsAs}, for the start or end of an interval. A skipped local time becomes
   * the instant of the clock change.
   */
  public Instant boundAs(ZoneRulesSnapshot other, Instant instant) {
    List<Instant> same = whenItReadsAs(other, instant);
    return same.isEmpty() ? rules.getTransition(other.reading(instant)).getInstant() : same.get(0);
  }

  /**
   * The converted end of an interval. If converting both ends would leave it empty, it keeps its
   * length.
   */
  public Instant endAs(ZoneRulesSnapshot other, Instant start, Instant end) {
    Instant newStart = boundAs(other, start);
    Instant newEnd = boundAs(other, end);
    return newEnd.isAfter(newStart) ? newEnd : newStart.plus(Duration.between(start, end));
  }

  @Override
  public String toString() {
    return text;
  }
}
