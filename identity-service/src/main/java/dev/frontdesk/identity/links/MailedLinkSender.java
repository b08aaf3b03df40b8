package dev.frontdesk.identity.links;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Mails the queued links. Any replica may claim one. A failed mail is retried until its link
 * expires, unless the recipient was refused.
 */
@ApplicationScoped
class MailedLinkSender {
  private static final Logger LOG = Logger.getLogger(MailedLinkSender.class);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(2);

  /**
   * Anyone can ask for a reset, so this caps the mail that a stranger can cause for one account.
   */
  private static final int MAX_PER_HOUR = 5;

  /** Anyone can also make accounts, and with +tags any number of them have one mailbox. */
  private static final int MAX_PER_MAILBOX_AND_HOUR = 10;

  private final MailSender mailSender;
  private final RandomSecrets secrets;
  private final DirectoryCache directories;
  private final Clock clock;
  private final QueueMetrics queueMetrics;
  private final MailedLinkRepository links;
  private final AccountRepository accounts;

  /** A queued link that this replica has claimed. It has no mail if it was dropped. */
  private record Claim(UUID link, @Nullable Email email) {}

  MailedLinkSender(
      MailSender mailSender,
      RandomSecrets secrets,
      DirectoryCache directories,
      Clock clock,
      QueueMetrics queueMetrics,
      MailedLinkRepository links,
      AccountRepository accounts) {
    this.mailSender = mailSender;
    this.secrets = secrets;
    this.directories = directories;
    this.clock = clock;
    this.queueMetrics = queueMetrics;
    this.links = links;
    this.accounts = accounts;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendDue() {
    if (!mailSender.isOpen() || directories.latest().mounts().isEmpty()) {
      return;
    }
    // The claim commits before the mail is sent, so the link works as soon as anyone can have it.
    Stream.generate(() -> QuarkusTransaction.requiringNew().call(this::claim))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .forEach(this::send);
  }

  private Optional<Claim> claim() {
    return links.lockNextDue(clock.instant()).map(this::write);
  }

  private Claim write(MailedLink link) {
    Instant now = clock.instant();
    Account account = link.accountId() == null ? null : accounts.findById(link.accountId());
    if (account == null || !link.opens(account, now) || isOneTooMany(link, now)) {
      links.delete(link);
      return new Claim(link.id(), null);
    }
    String token = secrets.next();
    link.tryToSend(RandomSecrets.hash(token), now.plus(RETRY_AFTER));
    return new Claim(
        link.id(),
        link.language()
            .speak(
                () ->
                    link.purpose()
                        .email(
                            link.address(),
                            account.username(),
                            link.purpose().url(directories.urls(), token))));
  }

  private boolean isOneTooMany(MailedLink link, Instant now) {
    Instant since = now.minus(Duration.ofHours(1));
    return links.countSentToAccount(link, since) >= MAX_PER_HOUR
        || (link.mailbox() != null
            && links.countSentToMailbox(link, since) >= MAX_PER_MAILBOX_AND_HOUR);
  }

  private void send(Claim claim) {
    Email email = claim.email();
    if (email == null) {
      return;
    }
    try {
      mailSender.send(email);
    } catch (NotSentException e) {
      queueMetrics.setAside("mail");
      if (e.reason() != NotSentException.Reason.RECIPIENT_REFUSED) {
        LOG.warnf("A mail was not sent, and will be tried again: %s", e.getMessage());
        return;
      }
      LOG.warnf("A mail is given up, because its recipient was refused: %s", e.getMessage());
    }
    QuarkusTransaction.requiringNew()
        .run(() -> links.findByIdOptional(claim.link()).ifPresent(MailedLink::sent));
  }
}
