package dev.frontdesk.booking.support.rights;

import dev.frontdesk.kit.rights.Right;
import java.util.UUID;

/**
 * Fired in a transaction when something relied on a right that is gone. Whoever keeps a thing with
 * this id acts on it.
 */
public record RightLost(UUID thing, Right.Holder holder) {}
