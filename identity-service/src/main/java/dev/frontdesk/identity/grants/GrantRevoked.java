package dev.frontdesk.identity.grants;

import java.util.UUID;

/**
 * Fired in the transaction that revokes a consent, so that its codes and refresh tokens end with
 * it.
 */
public record GrantRevoked(UUID account, String clientId) {}
