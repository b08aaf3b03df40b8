/** Serves a whole search of a collection as one CSV file, read and sent in pieces. */
@NullMarked
package dev.frontdesk.booking.support.exports;

import org.jspecify.annotations.NullMarked;
