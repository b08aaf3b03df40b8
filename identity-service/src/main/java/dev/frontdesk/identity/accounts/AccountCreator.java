package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.secrets.PasswordHasher;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.store.IdGenerator;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes accounts. */
@ApplicationScoped
class AccountCreator {
  private static final Logger LOG = Logger.getLogger(AccountCreator.class);
  private static final String FIRST_OPERATOR = "operator";

  private final IdGenerator ids;
  private final PasswordHasher passwords;
  private final LastOperatorGuard operators;
  private final EmailAddressChanger addresses;
  private final AccountRepository accounts;

  AccountCreator(
      IdGenerator ids,
      PasswordHasher passwords,
      LastOperatorGuard operators,
      EmailAddressChanger addresses,
      AccountRepository accounts) {
    this.ids = ids;
    this.passwords = passwords;
    this.operators = operators;
    this.addresses = addresses;
    this.accounts = accounts;
  }

  Account enrol(Submission form, @Nullable Membership membership) {
    Account account =
        new Account(
            ids.next(),
            form.get(AccountFields.USERNAME),
            PersonName.from(form),
            passwords.hash(form.get(AccountFields.PASSWORD)),
            membership == null ? null : membership.clinic());
    addresses.apply(account, form);
    if (membership != null) {
      account.grant(membership);
    }
    accounts.persist(account);
    addresses.askToVerify(account);
    return account;
  }

  @Transactional
  void enrolFirstOperator(@Observes StartupEvent start, IdentityConfig config) {
    if (operators.lockAndCount() > 0) {
      return;
    }
    if (config.firstOperatorPassword().isEmpty()) {
      LOG.warn(
          "There is no operator. Set FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD and start again.");
      return;
    }
    String password = config.firstOperatorPassword().get();
    try {
      Submission.ofForm(
          List.of(AccountFields.PASSWORD),
          Json.object().put(AccountFields.PASSWORD.name(), password));
    } catch (ProblemException e) {
      throw new IllegalArgumentException(
          "FRONTDESK_IDENTITY_FIRST_OPERATOR_PASSWORD is not a valid " + e.problem().detail(), e);
    }
    // Whoever registered the name meanwhile must not become the operator by it.
    String username = FIRST_OPERATOR;
    for (int number = 2; accounts.named(username).isPresent(); number++) {
      username = FIRST_OPERATOR + number;
    }
    Account account =
        new Account(
            ids.next(), username, PersonName.whole("Operator"), passwords.hash(password), null);
    account.grant(Membership.OPERATOR);
    accounts.persist(account);
    LOG.infof("Created the first operator, with the username %s", username);
  }
}
