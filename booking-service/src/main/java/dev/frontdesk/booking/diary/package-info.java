/** Decides and stores bookings, and lists the free slots. */
@NullMarked
package dev.frontdesk.booking.diary;

import org.jspecify.annotations.NullMarked;
