package dev.frontdesk.booking.diary.bookings;

/**
 * Fired in the transaction that gives a booking another start, doctor or type, before any time that
 * it frees is offered.
 */
public record VisitChanged(Booking booking) {}
