package dev.frontdesk.gateway.fhir.slots;

import dev.frontdesk.gateway.fhir.protocol.Reference;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a slot by its doctor, its visit type and its start in UTC, in FHIR's 64 characters. */
public record SlotId(String doctor, String visitType, Instant start) {

  private static final Pattern SPELLING =
      Pattern.compile("([0-9a-z]{25})\\.([0-9a-z]{25})\\.(\\d{12})");
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT)
          .withZone(ZoneOffset.UTC)
          .withResolverStyle(ResolverStyle.STRICT);

  public static Optional<SlotId> parse(String id) {
    Matcher parts = SPELLING.matcher(id);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      Instant start = MINUTE.parse(parts.group(3), Instant::from);
      return ShortIds.parse(parts.group(1))
          .flatMap(
              doctor ->
                  ShortIds.parse(parts.group(2)).map(type -> new SlotId(doctor, type, start)));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Staff can book a start that has seconds. No slot has one. */
  public boolean isSpellable() {
    return start.truncatedTo(ChronoUnit.MINUTES).equals(start);
  }

  public Reference reference() {
    return new Reference("Slot", toString());
  }

  @Override
  public String toString() {
    return ShortIds.of(doctor) + "." + ShortIds.of(visitType) + "." + MINUTE.format(start);
  }
}
