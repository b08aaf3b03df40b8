package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.Availability;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Rooms;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A clinic and its rules. */
@Entity
public class Clinic {
  /** A series ends within this many days of today. Scheduling publishes hours that far. */
  public static final int SERIES_DAYS = 366;

  @Id private UUID id;
  private String name;
  private ZoneId timeZone;

  /** The zone's rules that the clinic's upcoming times are stored under. */
  private @Nullable String wallClock;

  /**
   * Identifies the zone rules. A query reads it to hold back doctors' hours that were computed
   * under other rules.
   */
  @Column(name = "clock_tag")
  private @Nullable String clockTag;

  /** Whether scheduling has lost it in a restore. Read by the query that lists clinics. */
  @Column(nullable = false)
  private boolean gone;

  private @Nullable String address;
  private @Nullable String country;
  private @Nullable String phone;
  private @Nullable String email;
  private @Nullable String language;
  private @Nullable String slug;
  private @Nullable String questions;

  /** Worked out at first use. Threads that race to do so get equal lists. */
  @Transient private @Nullable List<ClinicQuestion> parsedQuestions;

  private @Nullable String rooms;

  /** Worked out at first use, and again if a merge has changed the text. */
  @Transient private Map.@Nullable Entry<String, Rooms> parsedRooms;

  /** Differs whenever the rooms, or a visit type's needs or limits, do. */
  private @Nullable String rulesTag;

  private boolean allowSqueezeIn;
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

  /** Keeps the rules of the copy before it, if scheduling is of release 0.1 and publishes none. */
  Clinic(JsonNode published, @Nullable Clinic before) {
    id = UUID.fromString(published.path("id").asText());
    name = published.path("name").asText();
    timeZone = ZoneId.of(published.path("timeZone").asText());
    wallClock = published.path("wallClock").asText(before == null ? null : before.wallClock);
    clockTag = published.path("clockTag").textValue();
    gone = false;
    address = published.path("address").textValue();
    country = published.path("country").textValue();
    phone = published.path("phone").textValue();
    email = published.path("email").textValue();
    language = published.path("language").textValue();
    slug = published.path("slug").textValue();
    questions =
        published.path("questions").isEmpty() ? null : published.path("questions").toString();
    rooms = published.path("rooms").isEmpty() ? null : published.path("rooms").toString();
    rulesTag = PublishedRules.tag(published);
    allowSqueezeIn = published.path("allowSqueezeIn").asBoolean();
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

  /**
   * How the zone or its rules changed since the earlier copy, if they did. A difference in this
   * replica's own zone data never counts as a change.
   */
  Optional<ClocksChanged> clocksSince(Clinic before) {
    Optional<ZoneRulesSnapshot> old = ZoneRulesSnapshot.stored(before.wallClock, before.timeZone);
    if (old.isEmpty() && timeZone.equals(before.timeZone)) {
      return Optional.empty();
    }
    ZoneRulesSnapshot from = old.orElseGet(() -> ZoneRulesSnapshot.of(before.timeZone));
    ZoneRulesSnapshot to =
        ZoneRulesSnapshot.stored(wallClock, timeZone)
            .orElseGet(() -> ZoneRulesSnapshot.of(timeZone));
    return to.readsLike(from) ? Optional.empty() : Optional.of(new ClocksChanged(id, from, to));
  }

  boolean hasRules(String zone, @Nullable String zoneRules, @Nullable String tag) {
    return timeZone.getId().equals(zone)
        && Objects.equals(wallClock, zoneRules)
        && Objects.equals(rulesTag, tag);
  }

  public @Nullable String address() {
    return address;
  }

  public @Nullable String country() {
    return country;
  }

  public @Nullable String phone() {
    return phone;
  }

  public @Nullable String email() {
    return email;
  }

  public Language language() {
    return Language.of(language).orElse(Language.ENGLISH);
  }

  /** Whether it has chosen a slug, and so takes mailed codes and links that need no sign-in. */
  public boolean hasFrontDoor() {
    return slug != null;
  }

  public List<ClinicQuestion> questions() {
    if (parsedQuestions == null) {
      parsedQuestions =
          questions == null
              ? List.of()
              : Json.stored(questions).valueStream().map(ClinicQuestion::of).toList();
    }
    return parsedQuestions;
  }

  public List<ClinicQuestion> questionsFor(VisitType type) {
    return questions().stream().filter(question -> question.isAskedFor(type.id())).toList();
  }

  public Rooms rooms() {
    if (rooms == null) {
      return Rooms.NONE;
    }
    Map.Entry<String, Rooms> parsed = parsedRooms;
    if (parsed == null || !parsed.getKey().equals(rooms)) {
      parsed = Map.entry(rooms, PublishedRules.rooms(Json.stored(rooms)));
      parsedRooms = parsed;
    }
    return parsed.getValue();
  }

  public boolean allowsSqueezeIn() {
    return allowSqueezeIn;
  }

  /** As {@link #allowedStarts}, for staff who book or move a visit of a series. */
  public Interval allowedSeriesStarts(Instant now) {
    return Availability.allowedStarts(
        now, minNoticeMinutes, Math.max(horizonDays, SERIES_DAYS), timeZone);
  }

  public int maxBookingsPerAccount() {
    return maxBookingsPerAccount;
  }

  public Interval allowedStarts(Instant now) {
    return Availability.allowedStarts(now, minNoticeMinutes, horizonDays, timeZone);
  }

  /** The date from which a start can be booked, if it is still beyond the horizon. */
  public Optional<LocalDate> bookingOpens(Instant start, Instant now) {
    return start.isBefore(allowedStarts(now).end())
        ? Optional.empty()
        : Optional.of(LocalDate.ofInstant(start, timeZone).minusDays(horizonDays));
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
