package dev.frontdesk.identity.factors;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.CurrentPasswordCheck;
import dev.frontdesk.identity.accounts.OwnerNotices;
import dev.frontdesk.identity.accounts.SecondFactor;
import dev.frontdesk.identity.accounts.SecondFactorApi;
import dev.frontdesk.kit.KitConfig;
import jakarta.inject.Singleton;
import java.net.URI;
import java.security.SecureRandom;
import java.util.List;

/**
 * Sets a second factor up and takes it away. Needs a transaction in which the account is locked.
 */
@Singleton
final class SecondFactorService {
  private final SecureRandom random = new SecureRandom();
  private final SecondFactorCheck check;
  private final OwnerNotices notices;
  private final String host;

  SecondFactorService(SecondFactorCheck check, OwnerNotices notices, KitConfig config) {
    this.check = check;
    this.notices = notices;
    this.host = URI.create(config.origin()).getHost().replaceAll("[^\\w.-]", "");
  }

  /** Gives the URI for the app. */
  String start(Account account) {
    Totp totp = Totp.random(random);
    account.setSecondFactor(SecondFactor.unconfirmed(check.encrypt(totp)));
    return totp.uri(account.username(), host);
  }

  /** Gives the recovery codes. */
  List<String> confirm(Account account, Submission form) {
    CodeAttempt attempt = check.attempt(account, form.get(SecondFactorApi.CODE));
    if (attempt.isThrottled()) {
      throw CurrentPasswordCheck.TOO_MANY_GUESSES.because(attempt.advice());
    }
    if (attempt != CodeAttempt.RIGHT) {
      throw form.refuse(SecondFactorApi.CODE, attempt.advice());
    }
    account.confirmSecondFactor();
    notices.tell(
        account,
        Messages.get("identity.second-factor-mail.on.subject"),
        Messages.get("identity.second-factor-mail.on.text", account.username()));
    return renewRecoveryCodes(account);
  }

  List<String> renewRecoveryCodes(Account account) {
    List<String> codes = RecoveryCodes.random(random);
    account.setSecondFactor(
        account
            .secondFactor()
            .orElseThrow()
            .withRecoveryCodes(
                codes.stream().map(code -> RecoveryCodes.hash(account.id(), code)).toList()));
    return codes;
  }

  void removeByOwner(Account account) {
    account.setSecondFactor(null);
    notices.tell(
        account,
        Messages.get("identity.second-factor-mail.off.subject"),
        Messages.get("identity.second-factor-mail.off.text", account.username()));
  }

  /** The mail names the keeper who did it. */
  void reset(Account account, String keeper) {
    account.resetSecondFactor();
    notices.tell(
        account,
        Messages.get("identity.second-factor-mail.reset.subject"),
        Messages.get("identity.second-factor-mail.reset.text", account.username(), keeper));
  }
}
