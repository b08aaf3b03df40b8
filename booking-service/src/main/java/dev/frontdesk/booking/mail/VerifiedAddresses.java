package dev.frontdesk.booking.mail;

import dev.frontdesk.booking.patients.AccountMailboxes;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.rights.HolderChanged;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Acts on an address that a patient's account has verified, without waiting for it to book. */
@Singleton
final class VerifiedAddresses {
  private final Register register;
  private final AccountAddresses accounts;
  private final AccountMailboxes mailboxes;
  private final MailQueue queue;

  VerifiedAddresses(
      Register register, AccountAddresses accounts, AccountMailboxes mailboxes, MailQueue queue) {
    this.register = register;
    this.accounts = accounts;
    this.mailboxes = mailboxes;
    this.queue = queue;
  }

  void takeUp(@Observes HolderChanged change) {
    UUID account = change.holder();
    if (register.clinicsOf(account).isEmpty()) {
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
