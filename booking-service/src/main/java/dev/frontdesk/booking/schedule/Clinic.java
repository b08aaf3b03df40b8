package dev.frontdesk.booking.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.availability.Availability;
import dev.frontdesk.booking.availability.Interval;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A clinic and its rules. */
@Entity
public class Clinic {
  @Id private UUID id;
  private String name;
  private ZoneId timeZone;
  private @Nullable String address;
  private int maxBookingsPerAccount;
  private int minNoticeMinutes;
  private int horizonDays;
  private int cancelCutoffMinutes;
  private int rescheduleCutoffMinutes;
  private int holdMinutes;
  private int offerMinutes;

  /** Read by the query that finds due reminders. */
  @Column(nullable = false)
  private int reminderMinutes;

  protected Clinic() {}

  Clinic(JsonNode published) {
    id = UUID.fromString(published.path("id").asText());
    name = published.path("name").asText();
    timeZone = ZoneId.of(published.path("timeZone").asText());
    address = published.path("address").textValue();
    maxBookingsPerAccount = published.path("maxBookingsPerAccount").asInt();
    minNoticeMinutes = published.path("minNoticeMinutes").asInt();
    horizonDays = published.path("horizonDays").asInt();
    cancelCutoffMinutes = published.path("cancelCutoffMinutes").asInt();
    rescheduleCutoffMinutes = published.path("rescheduleCutoffMinutes").asInt();
    holdMinutes = published.path("holdMinutes").asInt();
    offerMinutes = published.path("offerMinutes").asInt();
    reminderMinutes = published.path("reminderMinutes").asInt();
  }

  public UUID id() {
    return id;
  }

  public String name() {
    return name;
  }

  public ZoneId zone() {
    return timeZone;
  }

  public @Nullable String address() {
    return address;
  }

  public int maxBookingsPerAccount() {
    return maxBookingsPerAccount;
  }

  public Interval allowedStarts(Instant now) {
    return Availability.allowedStarts(now, minNoticeMinutes, horizonDays, timeZone);
  }

  public Duration cancelCutoff() {
    return Duration.ofMinutes(cancelCutoffMinutes);
  }

  public Duration rescheduleCutoff() {
    return Duration.ofMinutes(rescheduleCutoffMinutes);
  }

  public Duration holdTime() {
    return Duration.ofMinutes(holdMinutes);
  }

  public Duration offerTime() {
    return Duration.ofMinutes(offerMinutes);
  }
}
