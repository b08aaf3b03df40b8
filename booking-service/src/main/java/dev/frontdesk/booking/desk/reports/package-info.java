/** Counts of visits and booked hours, for admins. */
@NullMarked
package dev.frontdesk.booking.desk.reports;

import org.jspecify.annotations.NullMarked;
