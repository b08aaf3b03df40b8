package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.schedule.copy.Clinic;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The table {@code webhook}. */
@ApplicationScoped
public class WebhookRepository implements PanacheRepositoryBase<Webhook, UUID> {

  /** The webhook with its clinic loaded, for use after the transaction. */
  public Optional<Webhook> withClinic(UUID id) {
    return find("from Webhook w join fetch w.clinic where w.id = ?1", id).firstResultOptional();
  }

  long countAt(Clinic clinic) {
    return count("clinic", clinic);
  }

  /** Only those that no replica holds a lease on. */
  List<UUID> withDueDeliveries(Instant now) {
    return getSession()
        .createNativeQuery(
            """
            select id from webhook w
            where active and leased_until <= :now
              and (select min(due_at) from delivery where webhook_id = w.id and status = 'PENDING') <= :now
            """,
            UUID.class)
        .setParameter("now", now)
        .getResultList();
  }

  /** Says false if another replica holds the lease, or the webhook is switched off. */
  boolean lease(UUID webhook, Instant now, Instant until) {
    return getSession()
            .createNativeMutationQuery(
                "update webhook set leased_until = :until where id = :id and active and"
                    + " leased_until <= :now")
            .setParameter("until", until)
            .setParameter("id", webhook)
            .setParameter("now", now)
            .executeUpdate()
        == 1;
  }

  /** Ends the lease that runs until then, and leaves a later one alone. */
  void endLease(UUID webhook, Instant until) {
    getSession()
        .createNativeMutationQuery(
            "update webhook set leased_until = 'epoch' where id = :id and leased_until = :until")
        .setParameter("id", webhook)
        .setParameter("until", until)
        .executeUpdate();
  }
}
