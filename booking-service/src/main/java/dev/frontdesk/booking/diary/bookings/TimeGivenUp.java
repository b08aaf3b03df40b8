package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;

/**
 * Fired before {@link TimeFreed}, unless it was a change to the schedule that took the time from
 * the patient.
 */
public record TimeGivenUp(Patient patient, Doctor doctor, Interval time) {}
