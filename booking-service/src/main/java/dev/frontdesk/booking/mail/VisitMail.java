package dev.frontdesk.booking.mail;

import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.patients.AccountMailboxes;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.patients.PatientAddresses;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Letter;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Sends one queued message about a visit. Call it outside any transaction. */
@Singleton
final class VisitMail {
  private static final int PER_MAILBOX_AND_HOUR = 60;
  private static final Duration WAIT_FOR_NEW_ADDRESS = Duration.ofDays(2);

  private final Session session;
  private final PatientAddresses addresses;
  private final Composer composer;
  private final Reminders reminders;
  private final MailTally tally;
  private final LetterSender sender;
  private final AccountMailboxes mailboxes;
  private final Clock clock;

  private record Ready(Letter letter, Patient patient, List<MailTally.Cap> caps) {}

  VisitMail(
      Session session,
      PatientAddresses addresses,
      Composer composer,
      Reminders reminders,
      MailTally tally,
      LetterSender sender,
      AccountMailboxes mailboxes,
      Clock clock) {
    this.session = session;
    this.addresses = addresses;
    this.composer = composer;
    this.reminders = reminders;
    this.tally = tally;
    this.sender = sender;
    this.mailboxes = mailboxes;
    this.clock = clock;
  }

  /**
   * Says false if the message must wait, because its mailbox has had enough from the clinic for
   * now, or its account has a new address to verify. An account can give its records any address,
   * so one that has never been verified causes no mail at all.
   */
  boolean send(MailQueue.Item item, AccountAddresses accounts) {
    Optional<UUID> account =
        Transactions.call(() -> Optional.ofNullable(booking(item).patient().accountId()));
    Optional<String> accountAddress = account.flatMap(accounts::verified);
    if (account.isPresent() && accountAddress.isEmpty()) {
      return item.queuedAt().plus(WAIT_FOR_NEW_ADDRESS).isBefore(clock.instant())
          || !Transactions.call(
              () -> mailboxes.wasVerified(account.get(), booking(item).clinicId()));
    }
    Ready ready = Transactions.call(() -> write(item, account, accountAddress)).orElse(null);
    if (ready == null) {
      return true;
    }
    if (!Transactions.call(() -> tally.hasRoom(ready.caps()))) {
      return false;
    }
    sender.send(ready.letter(), ready.patient());
    tally.count(ready.caps());
    return true;
  }

  private Optional<Ready> write(
      MailQueue.Item item, Optional<UUID> account, Optional<String> accountAddress) {
    Booking booking = booking(item);
    Patient patient = booking.patient();
    if (!Optional.ofNullable(patient.accountId()).equals(account)) {
      throw new IllegalStateException("The record has changed its account meanwhile");
    }
    if (item.key().kind() == MailQueue.Kind.REMINDER && booking.needsAttention()) {
      reminders.hold(booking.id(), UUID.fromString(item.detail()));
      return Optional.empty();
    }
    return addresses
        .recipient(patient, accountAddress.orElse(null))
        .filter(address -> patient.inUse())
        .flatMap(address -> composer.write(item, booking, address))
        .map(
            letter ->
                new Ready(
                    letter,
                    patient,
                    List.of(
                        new MailTally.Cap(
                            "visits "
                                + booking.clinicId()
                                + " "
                                + EmailAddresses.mailbox(letter.to()),
                            PER_MAILBOX_AND_HOUR,
                            Duration.ofHours(1)))));
  }

  private Booking booking(MailQueue.Item item) {
    return session.find(Booking.class, item.subject());
  }
}
