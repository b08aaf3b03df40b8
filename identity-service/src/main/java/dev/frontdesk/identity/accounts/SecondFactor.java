package dev.frontdesk.identity.accounts;

import jakarta.persistence.Embeddable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An account's authenticator app.
 *
 * @param factorSecret encrypted
 * @param factorSince the generation that confirming it began. Absent while it is being set up
 * @param factorStep the time step of the last code that was used. Only a later one is accepted
 * @param recoveryCodes the hashes of those that are unused
 */
@Embeddable
public record SecondFactor(
    String factorSecret,
    @Nullable Integer factorSince,
    @Nullable Long factorStep,
    List<String> recoveryCodes) {
  public static SecondFactor unconfirmed(String encryptedSecret) {
    return new SecondFactor(encryptedSecret, null, null, List.of());
  }

  public SecondFactor usedAt(long step) {
    return new SecondFactor(factorSecret, factorSince, step, recoveryCodes);
  }

  public SecondFactor withRecoveryCodes(List<String> hashes) {
    return new SecondFactor(factorSecret, factorSince, factorStep, hashes);
  }

  SecondFactor confirmedIn(int generation) {
    return new SecondFactor(factorSecret, generation, factorStep, recoveryCodes);
  }
}
