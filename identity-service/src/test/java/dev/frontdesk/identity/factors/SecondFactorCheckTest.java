package dev.frontdesk.identity.factors;

import static org.assertj.core.api.Assertions.assertThat;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.accounts.SecondFactorApi;
import dev.frontdesk.identity.harness.SetClock;
import dev.frontdesk.identity.harness.Visitor;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.security.InvalidKeyException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SecondFactorCheckTest {
  @Inject SecondFactorCheck check;
  @Inject SecondFactorService factors;
  @Inject OperatorRecovery recovery;
  @Inject AccountRepository accounts;
  @Inject Sql sql;
  @Inject Clock clock;

  private String username;
  private String secret;
  private List<String> recoveryCodes;

  @BeforeEach
  void setOneUp() {
    username = Visitor.registered("factor").username();
    switchOn();
  }

  @Test
  void aCodeWorksOnceAndEndsTheEarlierOnes() {
    String earlier = code();
    SetClock.advance(Duration.ofSeconds(30));

    assertThat(attempt(code())).isEqualTo(CodeAttempt.RIGHT);
    assertThat(attempt(code())).isEqualTo(CodeAttempt.USED);
    assertThat(attempt(earlier)).isEqualTo(CodeAttempt.USED);
  }

  @Test
  void aCodeMayBeTypedWithASpaceAndARecoveryCodeInAnyCase() {
    assertThat(attempt(" " + code().substring(0, 3) + "\u00a0" + code().substring(3)))
        .isEqualTo(CodeAttempt.RIGHT);
    assertThat(attempt(recoveryCodes.get(0).toUpperCase(Locale.ROOT).replace('-', ' ')))
        .isEqualTo(CodeAttempt.RIGHT);
    assertThat(attempt(recoveryCodes.get(0))).isEqualTo(CodeAttempt.WRONG_RECOVERY_CODE);
  }

  @Test
  void fiveWrongCodesBringAPauseAndTwentyADay() {
    for (int round = 1; round <= 4; round++) {
      for (int guess = 0; guess < 5; guess++) {
        assertThat(attempt("12345")).isEqualTo(CodeAttempt.WRONG);
      }
      assertThat(attempt(code()).isThrottled()).isTrue();
      SetClock.advance(SecondFactorCheck.PAUSE);
    }

    assertThat(attempt(code())).isEqualTo(CodeAttempt.TOO_MANY_TODAY);
    assertThat(attempt(recoveryCodes.get(0))).isEqualTo(CodeAttempt.RIGHT);
    SetClock.advance(Duration.ofDays(1));
    assertThat(attempt(code())).isEqualTo(CodeAttempt.RIGHT);
  }

  @Test
  void aNewFactorStartsWithNoCount() {
    for (int guess = 0; guess < 5; guess++) {
      attempt("12345");
    }
    Transactions.run(() -> factors.reset(account(), "An admin"));

    switchOn();

    assertThat(attempt(code())).isEqualTo(CodeAttempt.RIGHT);
  }

  @Test
  void guessesAtRecoveryCodesAreLimitedToo() {
    for (int guess = 0; guess < 5; guess++) {
      assertThat(attempt("aaaa-bbbb-cccc-dddd")).isEqualTo(CodeAttempt.WRONG_RECOVERY_CODE);
    }

    assertThat(attempt(recoveryCodes.get(0))).isEqualTo(CodeAttempt.TOO_MANY);
  }

  @Test
  void theDatabaseHoldsNeitherTheSecretNorARecoveryCode() {
    String row =
        sql.first(
                "select cast(account as text) from account where username = ?",
                found -> found.getString(1),
                username)
            .orElseThrow();

    assertThat(row)
        .contains(username)
        .doesNotContain(secret, recoveryCodes.get(0), recoveryCodes.get(0).replace("-", ""));
  }

  @Test
  void theSettingResetsOnlyAnOperatorAndOnlyOnceWhileItStays() {
    recovery.apply(Optional.of(username));
    assertThat(hasOne()).isTrue();

    sql.change("update account set operator = true where username = ?", username);
    try {
      recovery.apply(Optional.of(username));
      assertThat(hasOne()).isFalse();

      switchOn();
      recovery.apply(Optional.of(username));
      assertThat(hasOne()).isTrue();

      recovery.apply(Optional.empty());
      recovery.apply(Optional.of(username));
      assertThat(hasOne()).isFalse();
    } finally {
      sql.change("update account set operator = false where username = ?", username);
    }
  }

  private void switchOn() {
    secret =
        Transactions.call(() -> factors.start(account())).replaceFirst(".*secret=(\\w+).*", "$1");
    recoveryCodes =
        Transactions.call(
            () ->
                factors.confirm(
                    account(),
                    Submission.ofForm(
                        List.of(SecondFactorApi.CODE), Json.object().put("code", code()))));
    SetClock.advance(Duration.ofSeconds(30));
  }

  private boolean hasOne() {
    return Transactions.call(() -> account().hasSecondFactor());
  }

  private CodeAttempt attempt(String typed) {
    return Transactions.call(() -> check.attempt(account(), typed));
  }

  private Account account() {
    return accounts.named(username).orElseThrow();
  }

  private String code() {
    try {
      return new TimeBasedOneTimePasswordGenerator()
          .generateOneTimePasswordString(
              new SecretKeySpec(Base32.decode(secret), "HmacSHA1"), clock.instant(), Locale.ROOT);
    } catch (InvalidKeyException e) {
      throw new AssertionError(e);
    }
  }
}
