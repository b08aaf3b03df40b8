package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.identity.secrets.PasswordHasher;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Finds or makes the account of someone who has just proved an address. Needs a transaction. */
@Singleton
public final class ProvenAddressAccounts {
  private final AccountRepository accounts;
  private final PasswordHasher passwords;
  private final IdGenerator ids;

  ProvenAddressAccounts(AccountRepository accounts, PasswordHasher passwords, IdGenerator ids) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.ids = ids;
  }

  /** Nothing if the account is deactivated. One that has a second factor is given unchanged. */
  public Optional<Account> of(String address, PersonName name) {
    Account known = accounts.named(address).orElse(null);
    if (known == null) {
      return Optional.of(create(address, name));
    }
    accounts.lock(known);
    // The mailbox does not open an account with a second factor, so a stranger could keep an
    // address with one.
    boolean squatted = known.hasSecondFactor() && !known.worksSomewhere();
    if (!known.emailVerified() && (known.addressReplaced() || squatted)) {
      // Its records are those of whoever typed this address, and may send their messages to them.
      known.giveUpAddress();
      accounts.flush();
      return Optional.of(create(address, name));
    }
    if (known.active() && !known.emailVerified() && !known.hasSecondFactor()) {
      // Anyone may have registered it. The new generation ends their sessions and keys.
      known.changePassword(passwords.ofNobody());
      known.rename(name);
      known.verifyAddress();
    }
    return Optional.of(known).filter(Account::active);
  }

  private Account create(String address, PersonName name) {
    UUID id = ids.next();

    Account account =
        new Account(id, Account.madeUpUsername("patient", id), name, passwords.ofNobody(), null);
    account.setAddress(address);
    account.verifyAddress();
    accounts.persist(account);
    accounts.flush();
    return account;
  }
}
