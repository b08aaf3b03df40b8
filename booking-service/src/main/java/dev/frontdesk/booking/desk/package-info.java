/** What a clinic's staff use to see and change many visits at once. */
@NullMarked
package dev.frontdesk.booking.desk;

import org.jspecify.annotations.NullMarked;
