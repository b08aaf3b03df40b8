package dev.frontdesk.identity.accounts;

import java.util.UUID;

/**
 * Evidence that an account's owner signed in. A new password, a new second factor or a deactivation
 * starts a new generation, which voids it.
 */
public record SignInProof(UUID account, int generation) {}
