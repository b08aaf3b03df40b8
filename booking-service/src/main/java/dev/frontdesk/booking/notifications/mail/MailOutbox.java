package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.patients.AccountAddresses;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.MailLimitRepository;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Sends queued mail, with no transaction open while it waits for a server. A message that fails is
 * postponed, and the others go on.
 */
@Singleton
final class MailOutbox {
  private static final Logger LOG = Logger.getLogger(MailOutbox.class);
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  /**
   * How long a message is retried. It outlasts any outage, and ends the retries for a message that
   * the server always defers.
   */
  static final Duration TRIED_FOR = Duration.ofDays(30);

  /** Messages per run. It also bounds how long a cached answer from identity is used. */
  private static final int PER_RUN = 200;

  private final MailQueueRepository queue;
  private final VisitMail visits;
  private final NoticeMail notices;
  private final AccountAddresses accounts;
  private final MailSender mailSender;
  private final DirectoryCache directories;
  private final QueueMetrics queueMetrics;
  private final Clock clock;
  private final MailLimitRepository limits;

  MailOutbox(
      MailQueueRepository queue,
      VisitMail visits,
      NoticeMail notices,
      AccountAddresses accounts,
      MailSender mailSender,
      DirectoryCache directories,
      QueueMetrics queueMetrics,
      Clock clock,
      MailLimitRepository limits) {
    this.limits = limits;
    this.queue = queue;
    this.visits = visits;
    this.notices = notices;
    this.accounts = accounts;
    this.mailSender = mailSender;
    this.directories = directories;
    this.queueMetrics = queueMetrics;
    this.clock = clock;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendDue() {
    if (!mailSender.isOpen() || directories.latest().mounts().isEmpty()) {
      return;
    }
    AccountAddresses addresses = new CachedAccountAddresses(accounts);
    int count = 0;
    for (List<MailQueueRepository.Key> due = queue.due(); !due.isEmpty(); due = queue.due()) {
      for (MailQueueRepository.Key key : due) {
        boolean serverIsUp = queue.claim(key).map(item -> attempt(item, addresses)).orElse(true);
        count++;
        if (!serverIsUp || count == PER_RUN) {
          return;
        }
      }
    }
  }

  @Scheduled(every = "1h", delayed = "1m")
  void forgetOldCounts() {
    limits.forgetOld();
  }

  /** Says false if the server is down, so that it is asked once a second at most. */
  private boolean attempt(MailQueueRepository.Item item, AccountAddresses addresses) {
    try {
      switch (item.key().kind()) {
        case CHANGE, REMINDER -> {
          if (!visits.send(item, addresses)) {
            putOff(item, LONGEST_PAUSE);
            return true;
          }
        }
        case ADDRESS_REQUEST -> notices.askToConfirm(item, addresses);
        case WEBHOOK_LEFT_BEHIND -> notices.tellAdmins(item, addresses);
      }
      queue.remove(item);
      return true;
    } catch (RuntimeException e) {
      LOG.warnf("A mail about %s was not sent: %s", item.subject(), e.getMessage());
      queueMetrics.setAside("mail");
      Duration pause = FIRST_PAUSE.multipliedBy((long) item.attempts() * item.attempts());
      putOff(item, pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
      return !(e instanceof NotSentException failure
          && failure.reason() == NotSentException.Reason.SERVER_DOWN);
    }
  }

  private void putOff(MailQueueRepository.Item item, Duration pause) {
    if (clock.instant().isAfter(item.queuedAt().plus(TRIED_FOR))) {
      LOG.errorf("A mail about %s is given up after %d days", item.subject(), TRIED_FOR.toDays());
      queue.remove(item);
    } else {
      queue.postpone(item, pause);
    }
  }
}
