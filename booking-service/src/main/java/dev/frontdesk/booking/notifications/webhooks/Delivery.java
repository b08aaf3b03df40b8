package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.records.events.Event;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One attempt to hand one event to one webhook. At most one for the pair is pending. */
@Entity
public class Delivery extends VersionedEntity {
  /** Where an attempt is in its life. */
  public enum State implements Choice {
    PENDING("booking.delivery.status.pending"),
    SUCCEEDED("booking.delivery.status.succeeded"),
    FAILED("booking.delivery.status.failed");

    private final String promptKey;

    State(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Webhook webhook;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Event event;

  /** The event's place in the feed. */
  private long position;

  private int attempt;

  @Enumerated(EnumType.STRING)
  private State status = State.PENDING;

  private Instant dueAt;
  private Instant giveUpAt;
  private @Nullable Instant attemptedAt;
  private @Nullable Integer responseStatus;
  private @Nullable String error;

  protected Delivery() {}

  private Delivery(UUID id, Delivery before, Instant due) {
    super(id);
    webhook = before.webhook;
    event = before.event;
    position = before.position;
    attempt = before.attempt + 1;
    dueAt = due;
    giveUpAt = before.giveUpAt;
  }

  Delivery next(UUID id, Instant due) {
    return new Delivery(id, this, due);
  }

  void hasten(Instant now) {
    if (now.isBefore(dueAt)) {
      dueAt = now;
    }
  }

  void end(DeliveryOutcome outcome, Instant sentAt) {
    status = outcome.succeeded() ? State.SUCCEEDED : State.FAILED;
    attemptedAt = sentAt;
    responseStatus = outcome.status();
    error = outcome.error();
  }

  Webhook webhook() {
    return webhook;
  }

  Event event() {
    return event;
  }

  long position() {
    return position;
  }

  int attempt() {
    return attempt;
  }

  State status() {
    return status;
  }

  Instant dueAt() {
    return dueAt;
  }

  Instant giveUpAt() {
    return giveUpAt;
  }

  @Nullable Instant attemptedAt() {
    return attemptedAt;
  }

  @Nullable Integer responseStatus() {
    return responseStatus;
  }

  @Nullable String error() {
    return error;
  }
}
