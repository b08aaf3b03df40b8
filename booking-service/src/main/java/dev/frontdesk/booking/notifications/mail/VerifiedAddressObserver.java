package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.records.patients.AccountAddresses;
import dev.frontdesk.booking.records.patients.AccountMailboxRepository;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.support.rights.RightsHolderChanged;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Acts on an address that a patient's account has verified, without waiting for it to book. */
@Singleton
final class VerifiedAddressObserver {
  private final PatientRepository patients;
  private final AccountAddresses accounts;
  private final AccountMailboxRepository mailboxes;
  private final MailQueueRepository queue;

  VerifiedAddressObserver(
      PatientRepository patients,
      AccountAddresses accounts,
      AccountMailboxRepository mailboxes,
      MailQueueRepository queue) {
    this.patients = patients;
    this.accounts = accounts;
    this.mailboxes = mailboxes;
    this.queue = queue;
  }

  void takeUp(@Observes RightsHolderChanged change) {
    UUID account = change.holder();
    if (patients.clinicsOf(account).isEmpty()) {
      return;
    }
    accounts
        .verified(account)
        .ifPresent(
            address ->
                Transactions.run(
                    () -> {
                      mailboxes.noteVerified(account, address);
                      queue.hasten(account);
                    }));
  }
}
