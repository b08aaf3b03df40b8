package dev.frontdesk.identity.accounts;

import java.util.UUID;

/**
 * Shows that an account's owner was present. A new password or a deactivation starts a new
 * generation, and so voids it.
 */
public record SignInProof(UUID account, int generation) {}
