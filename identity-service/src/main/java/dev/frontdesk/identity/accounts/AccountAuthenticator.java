package dev.frontdesk.identity.accounts;

import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.guessing.PasswordThrottle;
import dev.frontdesk.identity.secrets.PasswordHasher;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Checks that someone owns an account: by its password, or by a proof from an earlier sign-in. */
@Singleton
public final class AccountAuthenticator {
  private final PasswordHasher passwords;
  private final PasswordThrottle throttle;
  private final AccountRepository accounts;

  AccountAuthenticator(
      PasswordHasher passwords, PasswordThrottle throttle, AccountRepository accounts) {
    this.passwords = passwords;
    this.throttle = throttle;
    this.accounts = accounts;
  }

  /** The account, unless the proof has been voided. */
  public Optional<Account> provenBy(SignInProof proof) {
    return accounts
        .findByIdOptional(proof.account())
        .filter(account -> account.active() && account.proof().equals(proof));
  }

  /**
   * Takes as long, and answers the same, for an unknown name, a wrong password and a deactivated
   * account.
   */
  public PasswordAttempt<SignInProof> signIn(String name, String password) {
    return throttle.attempt(
        Account.key(name),
        () -> {
          Optional<Account> account = accounts.named(name);
          boolean right =
              passwords.matches(
                  password, account.map(Account::passwordHash).orElseGet(passwords::ofNobody));
          return account.filter(found -> right && found.active()).map(Account::proof);
        });
  }
}
