package dev.frontdesk.identity.links;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.kit.store.QueueMetrics;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.LockMode;

/** The table {@code mailed_link}. */
@ApplicationScoped
class MailedLinkRepository implements PanacheRepositoryBase<MailedLink, UUID> {

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.mail",
        "select count(*), min(requested_at) from (select requested_at from mailed_link where"
            + " send_after is not null union all select queued_at from queued_mail) waiting");
  }

  Optional<MailedLink> withToken(LinkPurpose purpose, String tokenHash) {
    return find("tokenHash = ?1 and purpose = ?2", tokenHash, purpose).singleResultOptional();
  }

  /**
   * The link that has waited longest to be sent. One that another replica has locked is skipped.
   */
  Optional<MailedLink> lockNextDue(Instant now) {
    return getSession()
        .createSelectionQuery(
            "from MailedLink where sendAfter <= :now order by sendAfter", MailedLink.class)
        .setParameter("now", now)
        .setHibernateLockMode(LockMode.UPGRADE_SKIPLOCKED)
        .setMaxResults(1)
        .uniqueResultOptional();
  }

  long countSentToAccount(MailedLink like, Instant since) {
    return countSent("accountId", requireNonNull(like.accountId()), like, since);
  }

  long countSentToMailbox(MailedLink like, Instant since) {
    return countSent("mailbox", requireNonNull(like.mailbox()), like, since);
  }

  void deleteRequestedBefore(Instant time) {
    delete("requestedAt < ?1", time);
  }

  private long countSent(String attribute, Object value, MailedLink like, Instant since) {
    return count(
        attribute + " = ?1 and purpose = ?2 and sendAfter is null and requestedAt > ?3",
        value,
        like.purpose(),
        since);
  }
}
