/**
 * Imports as work that outlasts its request: the queue in the database, and the progress and errors
 * that callers see.
 */
@NullMarked
package dev.frontdesk.booking.channels.tasks;

import org.jspecify.annotations.NullMarked;
