/**
 * Shows a group, which is the bookings that share a doctor and a start as its seats, and cancels it
 * as a whole.
 */
@NullMarked
package dev.frontdesk.booking.diary.groups;

import org.jspecify.annotations.NullMarked;
