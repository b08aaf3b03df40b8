package dev.frontdesk.booking.schedule.copy;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.DoctorLimits;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.VisitRules;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A kind of visit. */
@Entity
public class VisitType {
  @Id private UUID id;
  private UUID clinicId;
  private String name;
  private int minutes;
  private int bufferBeforeMinutes;
  private int bufferAfterMinutes;
  private boolean needsApproval;
  private boolean moveNeedsApproval;
  private boolean staffOnly;
  private boolean active;
  private @Nullable List<String> needs;
  private int capacity;
  private @Nullable Integer maxPerDay;
  private String allowSeries;

  protected VisitType() {}

  VisitType(UUID clinicId, JsonNode published) {
    this.clinicId = clinicId;
    id = UUID.fromString(published.path("id").asText());
    name = published.path("name").asText();
    minutes = published.path("minutes").asInt();
    bufferBeforeMinutes = published.path("bufferBeforeMinutes").asInt();
    bufferAfterMinutes = published.path("bufferAfterMinutes").asInt();
    needsApproval = published.path("needsApproval").asBoolean();
    moveNeedsApproval = published.path("moveNeedsApproval").asBoolean();
    staffOnly = published.path("staffOnly").asBoolean();
    active = published.path("active").asBoolean();
    needs =
        published.path("needs").isEmpty()
            ? null
            : new ArrayList<>(published.path("needs").valueStream().map(JsonNode::asText).toList());
    capacity = published.path("capacity").asInt(1);
    maxPerDay = PublishedRules.number(published.path("maxPerDay"));
    allowSeries = published.path("allowSeries").asText("NO");
  }

  public UUID id() {
    return id;
  }

  public UUID clinicId() {
    return clinicId;
  }

  public String name() {
    return name;
  }

  /** The one of these that has the text as its id or its name. */
  public static Optional<VisitType> called(String text, List<VisitType> types) {
    return types.stream().filter(type -> type.isCalled(text)).findFirst();
  }

  /** Whether the text is its id or its name. */
  public boolean isCalled(String text) {
    return id.toString().equalsIgnoreCase(text) || name.equalsIgnoreCase(text);
  }

  public VisitLength visit() {
    return new VisitLength(minutes, bufferBeforeMinutes, bufferAfterMinutes);
  }

  /** The kinds of room. */
  public List<String> needs() {
    return requireNonNullElse(needs, List.of());
  }

  public int capacity() {
    return capacity;
  }

  public boolean isGroup() {
    return capacity > 1;
  }

  public boolean hasDailyLimit() {
    return maxPerDay != null;
  }

  public VisitRules rules(VisitLength length) {
    return new VisitRules(id, length, needs(), capacity, maxPerDay);
  }

  public boolean allowsSeries(boolean byStaff) {
    return allowSeries.equals("ANYONE") || (byStaff && allowSeries.equals("STAFF"));
  }

  /** Whether any start may have become free for it by its own change. */
  boolean isLooserThan(VisitType before) {
    return capacity > before.capacity
        || !needs().containsAll(before.needs())
        || DoctorLimits.isRaised(before.maxPerDay, maxPerDay);
  }

  public boolean needsApproval() {
    return needsApproval;
  }

  public boolean moveNeedsApproval() {
    return moveNeedsApproval;
  }

  public boolean active() {
    return active;
  }

  /** Whether the caller may choose it. */
  public boolean isOpenTo(Caller caller) {
    return !staffOnly || caller.worksFor(clinicId);
  }

  public Option option() {
    return new Option(Messages.get("booking.visit-type.option", name, minutes), id.toString());
  }
}
