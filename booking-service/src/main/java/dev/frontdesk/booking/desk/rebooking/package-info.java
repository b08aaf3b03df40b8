/** New times for the visits that a change to the schedule has stranded. */
@NullMarked
package dev.frontdesk.booking.desk.rebooking;

import org.jspecify.annotations.NullMarked;
