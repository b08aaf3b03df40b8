package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where one clinic's events are sent. */
@Entity
public class Webhook extends VersionedEntity {
  private static final Duration OLD_SECRET_SIGNS_FOR = Duration.ofHours(24);

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private @Nullable String clientId;
  private @Nullable String madeBy;
  private boolean makerLeft;
  private String url;
  private List<String> eventTypes;
  private boolean active;
  private String sealedSecret;
  private @Nullable String sealedOldSecret;
  private @Nullable Instant oldSecretUntil;

  protected Webhook() {}

  Webhook(UUID id, Clinic clinic, Caller maker, String sealedSecret, String url, Submission form) {
    super(id);
    this.clinic = clinic;
    this.sealedSecret = sealedSecret;
    clientId = maker.kind() == Caller.Kind.CLIENT ? maker.subject() : null;
    store(url, form);
  }

  private void store(String checkedUrl, Submission form) {
    url = checkedUrl;
    eventTypes = new ArrayList<>(form.find(WebhookApi.EVENT_TYPES).orElse(List.of()));
    active = form.get(WebhookApi.ACTIVE);
  }

  void describe(String checkedUrl, Submission form) {
    store(checkedUrl, form);
  }

  void passTo(Caller maker) {
    madeBy = maker.profile().name();
    makerLeft = false;
  }

  void loseMaker() {
    makerLeft = true;
  }

  void deactivate() {
    active = false;
  }

  /** The old secret signs too for a while, so that the receiver can change over without a gap. */
  void rotateSecret(String newSecret, Instant now) {
    sealedOldSecret = sealedSecret;
    oldSecretUntil = now.plus(OLD_SECRET_SIGNS_FOR);
    sealedSecret = newSecret;
  }

  List<String> sealedSecrets(Instant now) {
    return sealedOldSecret != null && oldSecretUntil != null && now.isBefore(oldSecretUntil)
        ? List.of(sealedSecret, sealedOldSecret)
        : List.of(sealedSecret);
  }

  /** The clinic's admins, and the client that made it. */
  boolean isVisibleTo(Caller caller) {
    return caller.administers(clinic.id())
        || (caller.worksFor(clinic.id()) && caller.subject().equals(clientId));
  }

  public @Nullable String madeBy() {
    return madeBy;
  }

  public boolean makerLeft() {
    return makerLeft;
  }

  public String host() {
    return URI.create(url).getHost();
  }

  public Clinic clinic() {
    return clinic;
  }

  @Nullable String clientId() {
    return clientId;
  }

  String url() {
    return url;
  }

  List<String> eventTypes() {
    return eventTypes;
  }

  boolean active() {
    return active;
  }
}
