/**
 * Ends what a caller created, such as a webhook or a secret URL, when that caller loses the right
 * to it. Identity is asked in the background, so nothing here stops working while identity is down.
 */
@NullMarked
package dev.frontdesk.booking.support.rights;

import org.jspecify.annotations.NullMarked;
