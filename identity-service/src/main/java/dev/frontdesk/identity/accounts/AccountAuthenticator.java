package dev.frontdesk.identity.accounts;

import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.guessing.PasswordThrottle;
import dev.frontdesk.identity.secrets.PasswordHasher;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.hibernate.Session;

/** Finds accounts, and checks who claims to own one. */
@Singleton
public final class AccountAuthenticator {
  private final Session session;
  private final PasswordHasher passwords;
  private final PasswordThrottle throttle;

  AccountAuthenticator(Session session, PasswordHasher passwords, PasswordThrottle throttle) {
    this.session = session;
    this.passwords = passwords;
    this.throttle = throttle;
  }

  /** The account with this username or address. */
  public Optional<Account> named(String name) {
    // PostgreSQL refuses a NUL even in a comparison.
    return name.indexOf(0) >= 0
        ? Optional.empty()
        : session
            .createSelectionQuery(
                "from Account where lower(username) = :key or emailKey = :key", Account.class)
            .setParameter("key", Account.key(name))
            .uniqueResultOptional();
  }

  /** The account, unless the proof has been voided. */
  public Optional<Account> provenBy(SignInProof proof) {
    return Optional.ofNullable(session.find(Account.class, proof.account()))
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
          Optional<Account> account = named(name);
          boolean right =
              passwords.matches(
                  password, account.map(Account::passwordHash).orElse(PasswordHasher.OF_NOBODY));
          return account.filter(found -> right && found.active()).map(Account::proof);
        });
  }
}
