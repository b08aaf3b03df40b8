/** Reads the visits of a booking file, and books those that the clinic does not have yet. */
@NullMarked
package dev.frontdesk.booking.channels.imports.visits;

import org.jspecify.annotations.NullMarked;
