package dev.frontdesk.identity.factors;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Resets an operator's second factor at a start, for one who has no other operator to ask. */
@ApplicationScoped
class OperatorRecovery {
  private static final Logger LOG = Logger.getLogger(OperatorRecovery.class);
  private static final String SETTING = "FRONTDESK_IDENTITY_RESET_SECOND_FACTOR";

  private final AccountRepository accounts;
  private final SecondFactorService factors;

  OperatorRecovery(AccountRepository accounts, SecondFactorService factors) {
    this.accounts = accounts;
    this.factors = factors;
  }

  void atStart(@Observes StartupEvent start, IdentityConfig config) {
    apply(config.resetSecondFactor());
  }

  /**
   * A setting that is left in place must not reset the next factor too. It acts again after a start
   * without it.
   */
  void apply(Optional<String> username) {
    Transactions.run(() -> username.ifPresentOrElse(this::reset, accounts::forgetResetsBySetting));
  }

  private void reset(String username) {
    Account account = accounts.named(username).filter(Account::operator).orElse(null);
    if (account == null) {
      LOG.warnf("%s names %s, who is not an operator. Nothing was reset.", SETTING, username);
      return;
    }
    accounts.lock(account);
    if (accounts.markResetBySetting(account) && account.hasSecondFactor()) {
      factors.reset(account, SETTING);
      LOG.warnf("The second factor of %s is reset. Remove %s.", username, SETTING);
    } else {
      LOG.warnf("%s has nothing more to reset. Remove it.", SETTING);
    }
  }
}
