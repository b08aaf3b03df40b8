package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Doctor;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that frees a doctor's time, while the doctor is still locked.
 *
 * @param withRooms whether rooms are freed too, which other doctors may need
 * @param turnedDownBy the waitlist entry whose offer this was, if its patient did not take it
 */
public record TimeFreed(
    Doctor doctor, Interval time, boolean withRooms, @Nullable UUID turnedDownBy) {}
