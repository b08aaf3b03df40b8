package dev.frontdesk.booking.mail;

import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.patients.PatientAddresses;
import dev.frontdesk.kit.store.Backlogs;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Letter;
import dev.frontdesk.mail.NotSentException;
import dev.frontdesk.mail.Post;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.logging.Logger;

/**
 * Hands letters over, and takes a refusal of the recipient as final. Call it outside any
 * transaction.
 */
@Singleton
final class LetterSender {
  private static final Logger LOG = Logger.getLogger(LetterSender.class);

  private final Post post;
  private final Session session;
  private final PatientAddresses addresses;
  private final Backlogs backlogs;

  LetterSender(Post post, Session session, PatientAddresses addresses, Backlogs backlogs) {
    this.post = post;
    this.session = session;
    this.addresses = addresses;
    this.backlogs = backlogs;
  }

  /** Also shows the outcome on the record, unless that has got another address meanwhile. */
  void send(Letter letter, Patient asItWas) {
    boolean refused = !send(letter, asItWas.id());
    Transactions.run(
        () -> {
          Patient patient = session.find(Patient.class, asItWas.id());
          if (Objects.equals(patient.details().email(), asItWas.details().email())) {
            addresses.noteOutcome(patient, refused);
          }
        });
  }

  /** Says false if the recipient was refused. Throws if another try may help. */
  boolean send(Letter letter, UUID about) {
    try {
      post.send(letter);
      return true;
    } catch (NotSentException e) {
      if (e.reason() != NotSentException.Reason.RECIPIENT_REFUSED) {
        throw e;
      }
      LOG.warnf(
          "A mail about %s is given up, because its recipient was refused: %s",
          about, e.getMessage());
      backlogs.setAside("mail");
      return false;
    }
  }
}
