/** The ways in. Each turns its input into a {@code BookingCommand} for the diary. */
@NullMarked
package dev.frontdesk.booking.channels;

import org.jspecify.annotations.NullMarked;
