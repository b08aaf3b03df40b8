/** A clinic's patients, and the log of changes. */
@NullMarked
package dev.frontdesk.booking.records;

import org.jspecify.annotations.NullMarked;
