package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.records.messages.SentMessageRepository;
import dev.frontdesk.booking.records.patients.PatientAddresses;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.records.patients.TextFailure;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends queued texts, with no transaction open while it waits for the service. */
@Singleton
final class TextWorker {
  private static final Logger LOG = Logger.getLogger(TextWorker.class);
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
  private static final Duration TRIED_FOR = Duration.ofHours(6);

  private final TextQueueRepository queue;
  private final TextPlanner planner;
  private final TextSender sender;
  private final PatientRepository patients;
  private final PatientAddresses addresses;
  private final DirectoryCache directories;
  private final QueueMetrics queueMetrics;
  private final Clock clock;
  private final SentMessageRepository copies;

  TextWorker(
      TextQueueRepository queue,
      TextPlanner planner,
      TextSender sender,
      PatientRepository patients,
      PatientAddresses addresses,
      DirectoryCache directories,
      QueueMetrics queueMetrics,
      Clock clock,
      SentMessageRepository copies) {
    this.queue = queue;
    this.planner = planner;
    this.sender = sender;
    this.patients = patients;
    this.addresses = addresses;
    this.directories = directories;
    this.queueMetrics = queueMetrics;
    this.clock = clock;
    this.copies = copies;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sendDue() {
    if (!directories.latest().mounts().isEmpty()) {
      queue.due().forEach(id -> queue.claim(id).ifPresent(this::attempt));
    }
  }

  /** After a fault the text keeps its lease, and is taken up again when that ends. */
  private void attempt(TextQueueRepository.Item item) {
    try {
      Transactions.call(() -> planner.plan(item, clock.instant()))
          .ifPresent(ready -> settle(item, ready, sender.send(ready.to(), ready.text())));
    } catch (RuntimeException e) {
      LOG.errorf(e, "A text about %s was interrupted", item.booking());
      queueMetrics.setAside("texts");
    }
  }

  private void settle(TextQueueRepository.Item item, TextPlanner.Ready ready, TextOutcome outcome) {
    if (outcome instanceof TextOutcome.Accepted) {
      finish(item, ready, null);
      copies.add(ready.patient(), null, ready.text());
      return;
    }
    LOG.warnf("A text about %s was not sent: %s", item.booking(), outcome);
    queueMetrics.setAside("texts");
    // The service cannot tell a repeat from a new text, so a patient gets one twice at worst.
    boolean unanswered = outcome instanceof TextOutcome.Unanswered;
    boolean triedEnough =
        item.firstTried() != null && clock.instant().isAfter(item.firstTried().plus(TRIED_FOR));
    if (outcome instanceof TextOutcome.Refused refused) {
      finish(item, ready, refused.failure());
    } else if (triedEnough || (unanswered && item.inDoubt())) {
      finish(item, ready, TextFailure.NOT_SENT);
    } else {
      Duration pause = FIRST_PAUSE.multipliedBy((item.failures() + 1L) * (item.failures() + 1L));
      queue.retry(item, pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE, unanswered);
    }
  }

  /** Notes the outcome on the record, unless that has got another number meanwhile. */
  private void finish(
      TextQueueRepository.Item item, TextPlanner.Ready ready, @Nullable TextFailure failure) {
    queue.remove(item);
    Transactions.run(
        () ->
            patients
                .findByIdOptional(ready.patient())
                .filter(patient -> patient.textNumber().equals(Optional.of(ready.to())))
                .ifPresent(patient -> addresses.noteText(patient, failure)));
  }
}
