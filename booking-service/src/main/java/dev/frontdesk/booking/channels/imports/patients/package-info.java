/** Reads the patients that a file names, and decides whether the clinic has them already. */
@NullMarked
package dev.frontdesk.booking.channels.imports.patients;

import org.jspecify.annotations.NullMarked;
