/** The booking service: patients, their bookings, and which times are still free. */
@NullMarked
package dev.frontdesk.booking;

import org.jspecify.annotations.NullMarked;
