package dev.frontdesk.identity.factors;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.SecondFactor;
import dev.frontdesk.identity.secrets.TypedCodes;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.MailLimitRepository;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Checks and spends codes. The caller's transaction must commit, for a wrong guess to count and a
 * right one to be spent.
 */
@Singleton
public final class SecondFactorCheck {
  public static final Duration PAUSE = Duration.ofMinutes(5);
  private static final int GUESSES_IN_A_PAUSE = 5;

  /**
   * Three codes in a million are right, so this leaves someone who has the password one chance in
   * 45 a year.
   */
  private static final int GUESSES_A_DAY = 20;

  private final AccountRepository accounts;
  private final MailLimitRepository limits;
  private final Clock clock;
  private final Seal seal;

  SecondFactorCheck(
      AccountRepository accounts, MailLimitRepository limits, Clock clock, KitConfig config) {
    this.accounts = accounts;
    this.limits = limits;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "second factors");
  }

  /**
   * Takes the app's code or a recovery code. The account stays locked, so that of two uses at once
   * the second finds it spent.
   */
  public CodeAttempt attempt(Account account, String typed) {
    accounts.lock(account);
    boolean recovery = RecoveryCodes.looksLikeOne(typed);
    // A new factor starts with no count, and a new password does not.
    String counted =
        account.id() + " " + account.secondFactor().map(SecondFactor::factorSecret).orElse("");
    MailLimitRepository.Cap recent =
        new MailLimitRepository.Cap(
            (recovery ? "recovery guesses for " : "code guesses for ") + counted,
            GUESSES_IN_A_PAUSE,
            PAUSE);
    // A recovery code cannot be guessed, so it has no daily cap, and lets the owner in whatever a
    // guesser has used up.
    List<MailLimitRepository.Cap> daily =
        recovery
            ? List.of()
            : List.of(
                new MailLimitRepository.Cap(
                    "daily code guesses for " + counted, GUESSES_A_DAY, Duration.ofDays(1)));
    if (!limits.hasRoom(daily)) {
      return CodeAttempt.TOO_MANY_TODAY;
    }
    if (!limits.hasRoom(List.of(recent))) {
      return CodeAttempt.TOO_MANY;
    }
    CodeAttempt attempt =
        account
            .secondFactor()
            .map(
                factor ->
                    recovery
                        ? spendRecoveryCode(account, factor, typed)
                        : spendCode(account, factor, typed))
            .orElse(CodeAttempt.WRONG);
    if (attempt == CodeAttempt.WRONG || attempt == CodeAttempt.WRONG_RECOVERY_CODE) {
      limits.count(daily);
      limits.count(List.of(recent));
    }
    return attempt;
  }

  String encrypt(Totp totp) {
    return seal.encrypt(totp.secret());
  }

  /** After a change of the service's secret no code is right, and the recovery codes still are. */
  private CodeAttempt spendCode(Account account, SecondFactor factor, String typed) {
    OptionalLong step =
        seal.decrypt(factor.factorSecret())
            .map(Totp::new)
            .map(totp -> totp.stepOf(TypedCodes.digits(typed), clock.instant()))
            .orElseGet(OptionalLong::empty);
    if (step.isEmpty()) {
      return CodeAttempt.WRONG;
    }
    if (step.getAsLong() <= requireNonNullElse(factor.factorStep(), Long.MIN_VALUE)) {
      return CodeAttempt.USED;
    }
    account.setSecondFactor(factor.usedAt(step.getAsLong()));
    return CodeAttempt.RIGHT;
  }

  private static CodeAttempt spendRecoveryCode(Account account, SecondFactor factor, String typed) {
    List<String> left = new ArrayList<>(factor.recoveryCodes());
    if (!left.remove(RecoveryCodes.hash(account.id(), typed))) {
      return CodeAttempt.WRONG_RECOVERY_CODE;
    }
    account.setSecondFactor(factor.withRecoveryCodes(left));
    return CodeAttempt.RIGHT;
  }
}
