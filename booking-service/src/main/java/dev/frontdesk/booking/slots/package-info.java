/** Listing the starts that can be booked. */
@NullMarked
package dev.frontdesk.booking.slots;

import org.jspecify.annotations.NullMarked;
