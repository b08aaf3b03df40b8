package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;

/** Fired in the transaction that frees a doctor's time, while the doctor is still locked. */
public record TimeFreed(Doctor doctor, Interval time) {}
