/** Tells people and other systems what has happened. No other part uses this one. */
@NullMarked
package dev.frontdesk.booking.notifications;

import org.jspecify.annotations.NullMarked;
