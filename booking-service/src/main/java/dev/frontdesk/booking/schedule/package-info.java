/** When doctors work, as copied from the scheduling service, and whether a start fits into that. */
@NullMarked
package dev.frontdesk.booking.schedule;

import org.jspecify.annotations.NullMarked;
