package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.records.patients.AccountAddresses;
import dev.frontdesk.booking.records.patients.AccountMailboxRepository;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientAddresses;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.kit.store.MailLimitRepository;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.Email;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Sends one queued message about a visit. Call it outside any transaction. */
@Singleton
final class VisitMail {
  private static final int PER_MAILBOX_AND_HOUR = 60;
  private static final Duration WAIT_FOR_NEW_ADDRESS = Duration.ofDays(2);

  private final PatientAddresses addresses;
  private final VisitMailComposer composer;
  private final ReminderRepository reminders;
  private final MailLimitRepository limits;
  private final NotificationMailSender sender;
  private final AccountMailboxRepository mailboxes;
  private final Clock clock;
  private final BookingRepository bookings;
  private final VisitNewsReader news;

  private record Ready(Email email, Patient patient, List<MailLimitRepository.Cap> caps) {}

  VisitMail(
      PatientAddresses addresses,
      VisitMailComposer composer,
      ReminderRepository reminders,
      MailLimitRepository limits,
      NotificationMailSender sender,
      AccountMailboxRepository mailboxes,
      Clock clock,
      BookingRepository bookings,
      VisitNewsReader news) {
    this.news = news;
    this.addresses = addresses;
    this.composer = composer;
    this.reminders = reminders;
    this.limits = limits;
    this.sender = sender;
    this.mailboxes = mailboxes;
    this.clock = clock;
    this.bookings = bookings;
  }

  /**
   * Returns false if the message must wait: its mailbox has reached the clinic's cap for now, or
   * its account has a new address to verify. An account can give its records any address, so an
   * account that has never been verified causes no mail at all.
   */
  boolean send(MailQueueRepository.Item item, AccountAddresses accounts) {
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
    if (!Transactions.call(() -> limits.hasRoom(ready.caps()))) {
      return false;
    }
    sender.send(ready.email(), ready.patient());
    limits.count(ready.caps());
    return true;
  }

  private Optional<Ready> write(
      MailQueueRepository.Item item, Optional<UUID> account, Optional<String> accountAddress) {
    Booking booking = booking(item);
    Patient patient = booking.patient();
    if (!Optional.ofNullable(patient.accountId()).equals(account)) {
      throw new IllegalStateException("The record has changed its account meanwhile");
    }
    if (item.key().kind() == MailQueueRepository.Kind.REMINDER && booking.needsAttention()) {
      reminders.hold(booking.id(), UUID.fromString(item.detail()));
      return Optional.empty();
    }
    if (!patient.contact().contactBy().takesMail()) {
      return Optional.empty();
    }
    return addresses
        .recipient(patient, accountAddress.orElse(null))
        .filter(address -> patient.inUse())
        .flatMap(
            address ->
                news.read(
                        booking,
                        UUID.fromString(item.detail()),
                        item.key().kind() == MailQueueRepository.Kind.REMINDER)
                    .map(found -> composer.write(found, address)))
        .map(
            email ->
                new Ready(
                    email,
                    patient,
                    List.of(
                        new MailLimitRepository.Cap(
                            "visits "
                                + booking.clinicId()
                                + " "
                                + EmailAddresses.mailbox(email.to()),
                            PER_MAILBOX_AND_HOUR,
                            Duration.ofHours(1)))));
  }

  private Booking booking(MailQueueRepository.Item item) {
    return bookings.findById(item.subject());
  }
}
