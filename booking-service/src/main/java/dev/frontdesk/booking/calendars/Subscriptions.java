package dev.frontdesk.booking.calendars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.patients.PatientErased;
import dev.frontdesk.booking.patients.PatientsMerged;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.seal.Seal;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Keeps subscriptions, and the secrets of their URLs. A secret is a keyed digest of the id, so the
 * database alone does not reveal it.
 */
@Singleton
final class Subscriptions {
  private final Session session;
  private final Seal seal;

  Subscriptions(Session session, KitConfig config) {
    this.session = session;
    this.seal = new Seal(config.secret(), "calendar");
  }

  String secretUrl(CalendarSubscription subscription, Urls urls) {
    return urls.local(Paths.SUBSCRIBED_CALENDAR.replace("{token}", token(subscription.id())));
  }

  Optional<CalendarSubscription> opened(String token) {
    return Values.asId(token.split("\\.", 2)[0])
        .filter(id -> MessageDigest.isEqual(token(id).getBytes(UTF_8), token.getBytes(UTF_8)))
        .map(id -> session.find(CalendarSubscription.class, id));
  }

  void handOver(@Observes PatientsMerged merge) {
    session
        .createMutationQuery(
            "update CalendarSubscription set patient = :kept where patient = :duplicate")
        .setParameter("kept", merge.kept())
        .setParameter("duplicate", merge.duplicate())
        .executeUpdate();
  }

  void dropErased(@Observes PatientErased erasure) {
    session
        .createMutationQuery("delete from CalendarSubscription where patient = :patient")
        .setParameter("patient", erasure.patient())
        .executeUpdate();
  }

  private String token(UUID id) {
    return id + "." + seal.digest(id.toString());
  }
}
