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

  /** Nothing if the account is deactivated. */
  public Optional<Account> of(String address, PersonName name) {
    Account known = accounts.named(address).orElse(null);
    if (known == null) {
      return Optional.of(create(address, name));
    }
    accounts.lock(known);
    if (!known.emailVerified() && known.addressReplaced()) {
      // Its records are those of whoever typed this address, and may send their messages to them.
      known.giveUpAddress();
      accounts.flush();
      return Optional.of(create(address, name));
    }
    if (known.active() && !known.emailVerified()) {
      // Anyone may have registered it. The new generation ends their sessions and keys.
      known.changePassword(passwords.ofNobody());
      known.rename(name);
      known.verifyAddress();
    }
    return Optional.of(known).filter(Account::active);
  }

  private Account create(String address, PersonName name) {
    UUID id = ids.next();
    // The end of an id is random.
    Account account =
        new Account(
            id,
            "patient-" + id.toString().substring(id.toString().lastIndexOf('-') + 1),
            name,
            passwords.ofNobody(),
            null);
    account.setAddress(address);
    account.verifyAddress();
    accounts.persist(account);
    accounts.flush();
    return account;
  }
}
