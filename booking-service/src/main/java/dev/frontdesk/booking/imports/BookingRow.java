package dev.frontdesk.booking.imports;

import dev.frontdesk.booking.availability.Visit;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.VisitType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A row of a booking file, with what it names looked up.
 *
 * @param calledOff whether its status says that the visit takes no time
 * @param held whether its status says that the time is only held
 */
record BookingRow(
    Patient patient,
    Doctor doctor,
    VisitType type,
    Visit visit,
    Instant start,
    @Nullable String reason,
    boolean calledOff,
    boolean held) {}
