package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.schedule.Doctor;

/**
 * Fired before {@link TimeFreed}, unless it was a change to the schedule that took the time from
 * the patient.
 */
public record TimeGivenUp(Patient patient, Doctor doctor, Interval time) {}
