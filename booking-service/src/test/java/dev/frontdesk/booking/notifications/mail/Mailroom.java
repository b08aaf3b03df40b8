package dev.frontdesk.booking.notifications.mail;

import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.util.GreenMail;
import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Runs the jobs that lead from an event to a mailbox. */
@Singleton
public class Mailroom {
  @Inject EventPublisher publisher;
  @Inject ReminderRepository reminders;
  @Inject MailOutbox outbox;
  @Inject Session session;

  /** Drops what other tests have left unsent. */
  public void clear() {
    publish();
    Transactions.run(
        () ->
            session
                .createNativeMutationQuery(
                    "truncate queued_mail, queued_notice, queued_text, reminder")
                .executeUpdate());
  }

  void publish() {
    boolean more = true;
    while (more) {
      more = publisher.publish();
    }
  }

  public void send() {
    publish();
    reminders.queueDue();
    outbox.sendDue();
  }

  /** Sends what is due, and takes all mail out of the server. */
  List<ReadMail> collect(GreenMail smtp) {
    send();
    List<ReadMail> mail = Stream.of(smtp.getReceivedMessages()).map(ReadMail::of).toList();
    try {
      smtp.purgeEmailFromAllMailboxes();
    } catch (FolderException e) {
      throw new AssertionError(e);
    }
    return mail;
  }

  long queued() {
    return Transactions.call(
        () ->
            session
                .createNativeQuery("select count(*) from queued_mail", Long.class)
                .getSingleResult());
  }
}
