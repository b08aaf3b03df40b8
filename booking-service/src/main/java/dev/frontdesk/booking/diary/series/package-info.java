/**
 * Shows a series, and moves, cancels or approves its visits together. A series is booked like any
 * visit, in {@code bookings}.
 */
@NullMarked
package dev.frontdesk.booking.diary.series;

import org.jspecify.annotations.NullMarked;
