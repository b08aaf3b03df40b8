/** The deprecated {@code /booking}: the conversation's rules under flat names, at a fixed URL. */
@NullMarked
package dev.frontdesk.booking.channels.flat;

import org.jspecify.annotations.NullMarked;
