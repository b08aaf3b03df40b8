/** The record of every change, written in the transaction that made it. */
@NullMarked
package dev.frontdesk.booking.records.events;

import org.jspecify.annotations.NullMarked;
