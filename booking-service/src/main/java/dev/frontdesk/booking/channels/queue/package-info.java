/** Asynchronous booking: requests are stored, answered with 202, and decided in turn. */
@NullMarked
package dev.frontdesk.booking.channels.queue;

import org.jspecify.annotations.NullMarked;
