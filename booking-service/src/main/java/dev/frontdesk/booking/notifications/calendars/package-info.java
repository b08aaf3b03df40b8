/**
 * iCalendar files: one booking's, and a doctor's or patient's subscription at a secret URL. None
 * holds the reason for a visit.
 */
@NullMarked
package dev.frontdesk.booking.notifications.calendars;

import org.jspecify.annotations.NullMarked;
