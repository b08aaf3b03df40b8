/**
 * The waitlist. Freed time is offered in the transaction that frees it, so nobody else can take it
 * in between and no crash can lose it.
 */
@NullMarked
package dev.frontdesk.booking.channels.waitlist;

import org.jspecify.annotations.NullMarked;
