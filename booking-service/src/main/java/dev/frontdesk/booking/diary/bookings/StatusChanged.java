package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;

/**
 * Fired in the transaction that gives a booking another status, before any time that it frees is
 * offered.
 */
public record StatusChanged(Booking booking, Actor actor) {}
