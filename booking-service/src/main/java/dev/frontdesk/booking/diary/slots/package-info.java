/** Listing the starts that can be booked. */
@NullMarked
package dev.frontdesk.booking.diary.slots;

import org.jspecify.annotations.NullMarked;
