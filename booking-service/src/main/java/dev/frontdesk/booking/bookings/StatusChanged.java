package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.events.Actor;

/**
 * Fired in the transaction that gives a booking another status, before any time that it frees is
 * offered.
 */
public record StatusChanged(Booking booking, Actor actor) {}
