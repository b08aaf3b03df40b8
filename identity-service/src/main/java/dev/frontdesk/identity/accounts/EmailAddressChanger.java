package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Submission;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;

/** Gives an account a new address, which is then to be verified. Needs a transaction. */
@Singleton
final class EmailAddressChanger {
  /**
   * How many unverified accounts of one mailbox get their own cap on password resets. Later ones
   * share the mailbox's cap.
   */
  private static final int ROOM_IN_A_MAILBOX = 10;

  private final Event<EmailAddressGiven> addressGiven;
  private final AccountRepository accounts;

  EmailAddressChanger(Event<EmailAddressGiven> addressGiven, AccountRepository accounts) {
    this.addressGiven = addressGiven;
    this.accounts = accounts;
  }

  void apply(Account account, Submission form) {
    account.setAddress(form.get(AccountFields.EMAIL, EmailAddresses::checked));
    account.setCrowdedMailbox(accounts.hasUnverified(account.mailbox(), ROOM_IN_A_MAILBOX));
  }

  void askToVerify(Account account) {
    addressGiven.fire(new EmailAddressGiven(account));
  }
}
