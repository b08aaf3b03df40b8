package dev.frontdesk.booking.channels.queue;

import dev.frontdesk.booking.channels.conversation.AnswerReader;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Decides queued requests one at a time, so that a rush costs each replica one connection. Clinics
 * take turns, and the requests of each go oldest first.
 */
@Singleton
final class BookingRequestWorker {
  private static final Logger LOG = Logger.getLogger(BookingRequestWorker.class);
  private static final int MAX_FAILURES = 5;
  private static final Duration LONGEST_LOCK_WAIT = Duration.ofMillis(500);

  private final BookingRequestRepository requests;
  private final AdvisoryLocks locks;
  private final QueueMetrics queueMetrics;
  private final ScheduleFeed feed;
  private final AnswerReader reader;
  private final BookingService service;

  BookingRequestWorker(
      BookingRequestRepository requests,
      AdvisoryLocks locks,
      QueueMetrics queueMetrics,
      ScheduleFeed feed,
      AnswerReader reader,
      BookingService service) {
    this.requests = requests;
    this.locks = locks;
    this.queueMetrics = queueMetrics;
    this.feed = feed;
    this.reader = reader;
    this.service = service;
  }

  /** Goes on for as long as it decides something. */
  void work() {
    boolean progress = true;
    while (progress) {
      progress = false;
      Set<UUID> busyClinics = new HashSet<>();
      for (BookingRequestRepository.Waiting request : requests.oldest()) {
        progress |= !busyClinics.contains(request.clinic()) && decide(request, busyClinics);
      }
    }
  }

  /**
   * Decides one request. A refusal rolls back its transaction, so it is stored in a second one.
   *
   * @param busyClinics a clinic whose lock wait times out is added, and skipped for the rest of
   *     this pass
   */
  private boolean decide(BookingRequestRepository.Waiting waiting, Set<UUID> busyClinics) {
    UUID id = waiting.id();
    try {
      return feed.withFreshCopy(() -> requests.ifQueued(id, this::book));
    } catch (ProblemException refusal) {
      return !refusal.is(Problems.SERVICE_UNAVAILABLE)
          && Transactions.call(
              () -> requests.ifQueued(id, request -> request.refused(refusal.problem())));
    } catch (RuntimeException fault) {
      if (AdvisoryLocks.timedOut(fault)) {
        busyClinics.add(waiting.clinic());
        return false;
      }
      LOG.errorf(fault, "Cannot decide the booking request %s", id);
      queueMetrics.setAside("booking-requests");
      Transactions.run(() -> requests.ifQueued(id, BookingRequestWorker::giveUpInTheEnd));
      return false;
    }
  }

  private void book(BookingRequest request) {
    locks.waitAtMost(LONGEST_LOCK_WAIT);
    request.booked(
        request
            .language()
            .speak(
                () ->
                    service.execute(
                        reader.read(
                            request.caller(), request.answers(), request.conversationId()))));
  }

  private static void giveUpInTheEnd(BookingRequest request) {
    if (request.failed() >= MAX_FAILURES) {
      request.refused(
          Problems.INTERNAL_ERROR
              .because(Messages.get("booking.booking-request.server-fault"))
              .problem());
    }
  }
}
