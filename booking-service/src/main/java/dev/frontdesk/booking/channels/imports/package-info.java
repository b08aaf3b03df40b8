/**
 * Takes files of patients and bookings, and works through them in pieces. A file is read once in
 * full before any row goes in, so a fault of the whole file changes nothing.
 */
@NullMarked
package dev.frontdesk.booking.channels.imports;

import org.jspecify.annotations.NullMarked;
