/** The link in a message, by which a patient manages one visit without signing in. */
@NullMarked
package dev.frontdesk.booking.notifications.links;

import org.jspecify.annotations.NullMarked;
