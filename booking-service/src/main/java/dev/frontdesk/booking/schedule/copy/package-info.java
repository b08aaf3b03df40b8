/**
 * This service's own copy of clinics, visit types and doctors, kept by following scheduling's feed.
 * Booking reads only the copy.
 */
@NullMarked
package dev.frontdesk.booking.schedule.copy;

import org.jspecify.annotations.NullMarked;
