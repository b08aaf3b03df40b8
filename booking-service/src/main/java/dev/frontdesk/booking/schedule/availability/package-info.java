/**
 * Whether a start can be booked: plain interval arithmetic, with no framework and no clock of its
 * own.
 */
@NullMarked
package dev.frontdesk.booking.schedule.availability;

import org.jspecify.annotations.NullMarked;
