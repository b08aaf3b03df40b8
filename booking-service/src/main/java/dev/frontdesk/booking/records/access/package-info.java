/**
 * The access log: who has read or changed a patient's data, and when. Requests note entries in
 * memory, and a timer writes them.
 */
@NullMarked
package dev.frontdesk.booking.records.access;

import org.jspecify.annotations.NullMarked;
