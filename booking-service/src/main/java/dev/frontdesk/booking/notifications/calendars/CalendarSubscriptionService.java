package dev.frontdesk.booking.notifications.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientUnlinked;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps subscriptions, and the secrets of their URLs. A secret is a keyed digest of the id, so the
 * database alone does not reveal it.
 */
@Singleton
final class CalendarSubscriptionService {
  private final MakerRightRepository makers;
  private final IdGenerator ids;
  private final Seal seal;
  private final CalendarSubscriptionRepository subscriptions;

  CalendarSubscriptionService(
      MakerRightRepository makers,
      IdGenerator ids,
      KitConfig config,
      CalendarSubscriptionRepository subscriptions) {
    this.makers = makers;
    this.ids = ids;
    this.seal = new Seal(config.secret(), "calendar");
    this.subscriptions = subscriptions;
  }

  CalendarSubscription add(
      Clinic clinic, CalendarOwner owner, @Nullable String label, Viewpoint maker) {
    CalendarSubscription subscription =
        new CalendarSubscription(ids.next(), clinic, owner, label, maker);
    subscriptions.persist(subscription);
    makers.recordSecret(
        subscription.id(), maker.caller(), clinic.id(), owner.roleOf(maker.caller()), null);
    return subscription;
  }

  void end(CalendarSubscription subscription) {
    subscriptions.delete(subscription);
    makers.forget(subscription.id());
  }

  String secretUrl(CalendarSubscription subscription, Urls urls) {
    return urls.local(Paths.SUBSCRIBED_CALENDAR.replace("{token}", token(subscription.id())));
  }

  Optional<CalendarSubscription> opened(String token) {
    return Values.asId(token.split("\\.", 2)[0])
        .filter(id -> MessageDigest.isEqual(token(id).getBytes(UTF_8), token.getBytes(UTF_8)))
        .map(id -> subscriptions.findById(id));
  }

  /**
   * Who answers for what the URL shows. Release 0.1 recorded no maker, and only staff could make a
   * doctor's.
   */
  Actor makerOf(CalendarSubscription subscription) {
    return new Actor(
        makers.makerOf(subscription.id()).orElse(subscription.id()).toString(),
        requireNonNullElse(subscription.madeBy(), Actor.SYSTEM.name()),
        subscription.madeBy() != null || subscription.owner() instanceof CalendarOwner.OfDoctor,
        false);
  }

  void handOver(@Observes PatientsMerged merge) {
    subscriptions.handOver(merge.duplicate(), merge.kept());
  }

  void endOfErased(@Observes PatientErased erasure) {
    endAllOf(erasure.patient());
  }

  /**
   * Ends all of an unlinked patient's subscriptions, because whoever created one may have passed
   * its URL to the account.
   */
  void endOfUnlinked(@Observes PatientUnlinked unlinked) {
    endAllOf(unlinked.patient());
  }

  void endWithItsMaker(@Observes RightLost lost) {
    Optional.ofNullable(subscriptions.findById(lost.thing())).ifPresent(this::end);
  }

  private void endAllOf(Patient patient) {
    subscriptions.of(patient).forEach(this::end);
  }

  private String token(UUID id) {
    return id + "." + seal.digest(id.toString());
  }
}
