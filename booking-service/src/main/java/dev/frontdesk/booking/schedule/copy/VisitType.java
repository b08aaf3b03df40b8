package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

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
