package dev.frontdesk.identity.accounts;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a person signed in, which decides what the tokens from it may do.
 *
 * @param outsideIdentity who they are at a clinic's provider, if they came through one
 * @param vouched whether that provider stood for a second factor
 */
public record SignIn(SignInProof proof, @Nullable UUID outsideIdentity, boolean vouched) {
  public static SignIn direct(SignInProof proof) {
    return new SignIn(proof, null, false);
  }
}
