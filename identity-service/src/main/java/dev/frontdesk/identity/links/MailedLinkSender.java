package dev.frontdesk.identity.links;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.LockMode;
import org.hibernate.Session;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends the links that have been ordered. Any replica may claim one, and one that fails is tried
 * again until it expires, unless its recipient was refused.
 */
@ApplicationScoped
class MailedLinkSender {
  private static final Logger LOG = Logger.getLogger(MailedLinkSender.class);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(2);

  /** Anyone can ask for a reset, so this is all that a stranger can have sent for one account. */
  private static final int MAX_PER_HOUR = 5;

  /** Anyone can also make accounts, and with +tags any number of them have one mailbox. */
  private static final int MAX_PER_MAILBOX_AND_HOUR = 10;

  private final Session session;
  private final MailSender mailSender;
  private final RandomSecrets secrets;
  private final DirectoryCache directories;
  private final Clock clock;
  private final QueueMetrics queueMetrics;

  /** An order that was taken up. It has no letter if it was dropped. */
  private record Claim(UUID link, @Nullable Email letter) {}

  MailedLinkSender(
      Session session,
      MailSender mailSender,
      RandomSecrets secrets,
      DirectoryCache directories,
      Clock clock,
      QueueMetrics queueMetrics) {
    this.session = session;
    this.mailSender = mailSender;
    this.secrets = secrets;
    this.directories = directories;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
  }

  static void measure(@Observes StartupEvent start, QueueMetrics queueMetrics) {
    queueMetrics.watch(
        "frontdesk.mail",
        "select count(*), min(requested_at) from mailed_link where send_after is not null");
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendDue() {
    if (!mailSender.isOpen() || directories.latest().mounts().isEmpty()) {
      return;
    }
    // The claim commits before the letter leaves, so the link works as soon as anyone can have it.
    Stream.generate(() -> QuarkusTransaction.requiringNew().call(this::claim))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .forEach(this::send);
  }

  private Optional<Claim> claim() {
    return session
        .createSelectionQuery(
            "from MailedLink where sendAfter <= :now order by sendAfter", MailedLink.class)
        .setParameter("now", clock.instant())
        .setHibernateLockMode(LockMode.UPGRADE_SKIPLOCKED)
        .setMaxResults(1)
        .uniqueResultOptional()
        .map(this::write);
  }

  private Claim write(MailedLink link) {
    Instant now = clock.instant();
    Account account =
        link.accountId() == null ? null : session.find(Account.class, link.accountId());
    if (account == null || !link.opens(account, now) || isOneTooMany(link, now)) {
      session.remove(link);
      return new Claim(link.id(), null);
    }
    String token = secrets.next();
    link.tryToSend(RandomSecrets.hash(token), now.plus(RETRY_AFTER));
    return new Claim(
        link.id(),
        link.purpose()
            .letter(
                link.address(), account.username(), link.purpose().url(directories.urls(), token)));
  }

  private boolean isOneTooMany(MailedLink link, Instant now) {
    return sentLately("accountId", link.accountId(), link, now) >= MAX_PER_HOUR
        || (link.mailbox() != null
            && sentLately("mailbox", link.mailbox(), link, now) >= MAX_PER_MAILBOX_AND_HOUR);
  }

  private long sentLately(String attribute, @Nullable Object value, MailedLink link, Instant now) {
    return session
        .createSelectionQuery(
            "select count(*) from MailedLink where "
                + attribute
                + " = :value and purpose = :purpose and sendAfter is null and requestedAt > :since",
            Long.class)
        .setParameter("value", value)
        .setParameter("purpose", link.purpose())
        .setParameter("since", now.minus(Duration.ofHours(1)))
        .getSingleResult();
  }

  private void send(Claim claim) {
    Email letter = claim.letter();
    if (letter == null) {
      return;
    }
    try {
      mailSender.send(letter);
    } catch (NotSentException e) {
      queueMetrics.setAside("mail");
      if (e.reason() != NotSentException.Reason.RECIPIENT_REFUSED) {
        LOG.warnf("A mail was not sent, and will be tried again: %s", e.getMessage());
        return;
      }
      LOG.warnf("A mail is given up, because its recipient was refused: %s", e.getMessage());
    }
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                Optional.ofNullable(session.find(MailedLink.class, claim.link()))
                    .ifPresent(MailedLink::sent));
  }
}
