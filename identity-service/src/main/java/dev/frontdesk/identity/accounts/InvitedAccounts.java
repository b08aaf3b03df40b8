package dev.frontdesk.identity.accounts;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.identity.secrets.PasswordHasher;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gives the role of an invitation to a new account, or to the one that has its address. Needs a
 * transaction.
 */
@Singleton
public final class InvitedAccounts {
  private final AccountRepository accounts;
  private final PasswordHasher passwords;
  private final IdGenerator ids;

  InvitedAccounts(AccountRepository accounts, PasswordHasher passwords, IdGenerator ids) {
    this.accounts = accounts;
    this.passwords = passwords;
    this.ids = ids;
  }

  /**
   * The address counts as verified, since the invitation went there.
   *
   * @param password absent for someone who signs in through a provider
   */
  public Account create(
      String address,
      String name,
      Membership membership,
      @Nullable String username,
      @Nullable String password) {
    UUID id = ids.next();
    Account account =
        new Account(
            id,
            requireNonNullElse(username, Account.madeUpUsername("staff", id)),
            PersonName.whole(name),
            password == null ? passwords.ofNobody() : passwords.hash(password),
            membership.clinic());
    account.setAddress(address);
    account.verifyAddress();
    account.grant(membership);
    accounts.persistAndFlush(account);
    return account;
  }

  /** An admin who is invited as staff stays an admin. */
  public void join(Account account, Membership membership) {
    accounts.lock(account);
    account.verifyAddress();
    if (membership.clinic() == null || account.roles().get(membership.clinic()) != Role.ADMIN) {
      account.grant(membership);
    }
  }
}
