package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.Sql;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;

/** Gives an account a new address, which is then to be verified. Needs a transaction. */
@Singleton
final class EmailAddressChanger {
  /** How many unverified accounts of one mailbox have resets of their own. Later ones share. */
  private static final int ROOM_IN_A_MAILBOX = 10;

  private final Sql sql;
  private final Event<EmailAddressGiven> addressGiven;

  EmailAddressChanger(Sql sql, Event<EmailAddressGiven> addressGiven) {
    this.sql = sql;
    this.addressGiven = addressGiven;
  }

  void apply(Account account, Submission form) {
    account.setAddress(form.get(AccountFields.EMAIL, EmailAddresses::checked));
    account.setCrowdedMailbox(
        sql.first(
                "select 1 from account where mailbox = ? and not email_verified offset ? limit 1",
                row -> true,
                account.mailbox(),
                ROOM_IN_A_MAILBOX - 1)
            .isPresent());
  }

  void askToVerify(Account account) {
    addressGiven.fire(new EmailAddressGiven(account));
  }
}
