package dev.frontdesk.identity.accounts;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;

/**
 * Checks the present password that a new address or password needs, so that a stolen token cannot
 * take the account over.
 */
@ApplicationScoped
public class CurrentPasswordCheck {
  public static final ProblemType TOO_MANY_GUESSES =
      new ProblemType(
          "too-many-guesses",
          429,
          Message.of("identity.problem.too-many-guesses"),
          "Wrong passwords are limited for each account and address, and wrong codes for each"
              + " account. The detail says how long to wait.");

  private final CurrentCall call;
  private final AccountRepository accounts;
  private final AccountAuthenticator authenticator;

  CurrentPasswordCheck(
      CurrentCall call, AccountRepository accounts, AccountAuthenticator authenticator) {
    this.call = call;
    this.accounts = accounts;
    this.authenticator = authenticator;
  }

  /**
   * Judges the password that was sent, if any. It comes before the change's own transaction, whose
   * rollback would forget a wrong guess.
   */
  @Transactional
  public Optional<PasswordAttempt<SignInProof>> check(UUID id, Action<Account> action) {
    call.signedIn();
    Account account = call.requireVisible(AccountApi.ACCOUNT, accounts.findById(id));
    Integer generation = call.caller().origin().generation();
    if (call.caller().is(id) && account.gotSecondFactorAfter(requireNonNullElse(generation, -1))) {
      throw Problems.UNAUTHENTICATED.because(
          Messages.get("identity.current-password-check.before-second-factor"));
    }
    return call.admit(AccountApi.ACCOUNT, account, action)
        .flatMap(form -> form.find(AccountFields.CURRENT_PASSWORD))
        .map(password -> authenticator.signIn(account.username(), password));
  }

  /**
   * For a form of another resource, which the caller has admitted. Call it outside any transaction.
   */
  public void requireNow(Account account, Submission form) {
    require(
        Optional.of(
            authenticator.signIn(account.username(), form.get(AccountFields.CURRENT_PASSWORD))),
        account,
        form);
  }

  public static void require(
      Optional<PasswordAttempt<SignInProof>> checked, Account account, Submission form) {
    PasswordAttempt<SignInProof> guess =
        checked.orElseThrow(
            () ->
                form.refuse(
                    AccountFields.CURRENT_PASSWORD,
                    Messages.get("identity.current-password-check.missing")));
    if (guess instanceof PasswordAttempt.TooSoon<SignInProof> tooSoon) {
      throw TOO_MANY_GUESSES.because(tooSoon.advice());
    }
    if (!guess.equals(new PasswordAttempt.Right<>(account.proof()))) {
      throw form.refuse(
          AccountFields.CURRENT_PASSWORD, Messages.get("identity.current-password-check.wrong"));
    }
  }
}
