/**
 * The event feed. An event gets its position after its transaction has committed, from one
 * publisher at a time, so positions become visible in order and a reader never skips one.
 */
@NullMarked
package dev.frontdesk.booking.notifications.feed;

import org.jspecify.annotations.NullMarked;
