package dev.frontdesk.identity.outbox;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Queues mail and sends it. One that fails is tried again for a week, unless its recipient was
 * refused.
 */
@Singleton
public final class MailOutbox {
  private static final Logger LOG = Logger.getLogger(MailOutbox.class);
  private static final Duration RETRY_AFTER = Duration.ofMinutes(2);
  private static final Duration TRIED_FOR = Duration.ofDays(7);

  private final QueuedMailRepository queue;
  private final MailSender mailSender;
  private final QueueMetrics queueMetrics;
  private final IdGenerator ids;
  private final Clock clock;
  private final Seal seal;

  MailOutbox(
      QueuedMailRepository queue,
      MailSender mailSender,
      QueueMetrics queueMetrics,
      IdGenerator ids,
      Clock clock,
      KitConfig config) {
    this.queue = queue;
    this.mailSender = mailSender;
    this.queueMetrics = queueMetrics;
    this.ids = ids;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "queued mail");
  }

  /** Whether mail has anywhere to go. */
  public boolean isOpen() {
    return mailSender.isOpen();
  }

  /** Joins the present transaction. */
  public void queue(String to, String subject, String text) {
    if (isOpen()) {
      ObjectNode mail =
          Json.object().put("to", to).put("subject", subject).put("text", text + "\n");
      queue.add(
          new QueuedMailRepository.Item(
              ids.next(), seal.encrypt(mail.toString()), clock.instant()));
    }
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendDue() {
    if (isOpen()) {
      Stream.generate(() -> queue.claim(clock.instant(), clock.instant().plus(RETRY_AFTER)))
          .takeWhile(Optional::isPresent)
          .map(Optional::get)
          .forEach(this::send);
    }
  }

  private void send(QueuedMailRepository.Item item) {
    try {
      seal.decrypt(item.encrypted())
          .map(Json::stored)
          .map(
              mail ->
                  new Email(
                      mail.path("to").asText(),
                      mail.path("subject").asText(),
                      mail.path("text").asText()))
          .ifPresent(mailSender::send);
    } catch (NotSentException e) {
      queueMetrics.setAside("mail");
      if (e.reason() != NotSentException.Reason.RECIPIENT_REFUSED
          && clock.instant().isBefore(item.queuedAt().plus(TRIED_FOR))) {
        LOG.warnf("A mail was not sent, and will be tried again: %s", e.getMessage());
        return;
      }
      LOG.warnf("A mail is given up: %s", e.getMessage());
    }
    queue.remove(item);
  }
}
