/**
 * Bookings and their life cycle. A booking changes only while its doctor is locked, and always with
 * its reservations and an event.
 */
@NullMarked
package dev.frontdesk.booking.diary.bookings;

import org.jspecify.annotations.NullMarked;
