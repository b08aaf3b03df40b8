package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.schedule.Doctor;

/** Fired in the transaction that frees a doctor's time, while the doctor is still locked. */
public record TimeFreed(Doctor doctor, Interval time) {}
