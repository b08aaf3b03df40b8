package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.messages.SentMessageRepository;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientAddresses;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.kit.store.QueueMetrics;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Email;
import dev.frontdesk.mail.MailSender;
import dev.frontdesk.mail.NotSentException;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * Sends mail, and does not retry when the server refuses the recipient. Call it outside any
 * transaction.
 */
@Singleton
final class NotificationMailSender {
  private static final Logger LOG = Logger.getLogger(NotificationMailSender.class);

  private final MailSender mailSender;
  private final PatientAddresses addresses;
  private final QueueMetrics queueMetrics;
  private final PatientRepository patients;
  private final SentMessageRepository copies;

  NotificationMailSender(
      MailSender mailSender,
      PatientAddresses addresses,
      QueueMetrics queueMetrics,
      PatientRepository patients,
      SentMessageRepository copies) {
    this.mailSender = mailSender;
    this.addresses = addresses;
    this.queueMetrics = queueMetrics;
    this.patients = patients;
    this.copies = copies;
  }

  /**
   * Also notes on the patient's record whether the mail was refused, unless the record's address
   * has changed meanwhile.
   */
  void send(Email composed, Patient asItWas) {
    boolean refused = !send(composed, asItWas.id());
    if (!refused) {
      copies.add(asItWas.id(), composed.subject(), composed.text());
    }
    Transactions.run(
        () -> {
          Patient patient = patients.findById(asItWas.id());
          if (Objects.equals(patient.details().email(), asItWas.details().email())) {
            addresses.noteOutcome(patient, refused);
          }
        });
  }

  /** Says false if the recipient was refused. Throws if another try may help. */
  boolean send(Email composed, UUID about) {
    try {
      mailSender.send(composed);
      return true;
    } catch (NotSentException e) {
      if (e.reason() != NotSentException.Reason.RECIPIENT_REFUSED) {
        throw e;
      }
      LOG.warnf(
          "A mail about %s is given up, because its recipient was refused: %s",
          about, e.getMessage());
      queueMetrics.setAside("mail");
      return false;
    }
  }
}
