package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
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
    VisitLength visit,
    Instant start,
    @Nullable String reason,
    boolean calledOff,
    boolean held) {}
