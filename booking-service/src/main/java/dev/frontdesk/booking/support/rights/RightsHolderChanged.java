package dev.frontdesk.booking.support.rights;

import java.util.UUID;

/**
 * Fired outside any transaction when identity tells of a change to an account, a client or a key.
 * If an observer throws, it is fired again.
 */
public record RightsHolderChanged(UUID holder) {}
