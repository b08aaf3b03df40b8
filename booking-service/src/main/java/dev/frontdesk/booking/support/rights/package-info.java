/**
 * Ends what a token made when its maker loses the right to it. Identity is asked in the background,
 * so nothing here stops working while identity is down.
 */
@NullMarked
package dev.frontdesk.booking.support.rights;

import org.jspecify.annotations.NullMarked;
