package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import java.time.Instant;

/**
 * Proof that a time was found free while its doctor is locked, or will be by the {@link
 * QuickBooker}'s statement. Only {@link TimeClaimer} and {@link AgreedVisitService} create one, so
 * nothing is booked unchecked.
 */
record Claim(
    Clinic clinic,
    Doctor doctor,
    Timetable timetable,
    VisitLength visit,
    Instant start,
    WaivedRules waived,
    Sharing sharing) {}
