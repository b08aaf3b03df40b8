package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.VisitType;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is booked into a claimed time, and by whom.
 *
 * @param holdFor makes it a hold that lasts this long
 * @param conversation the conversation that this ends
 * @param waitlistEntry the entry that this is an offer for
 */
public record Order(
    Patient patient,
    VisitType visitType,
    @Nullable String reason,
    Actor actor,
    @Nullable Duration holdFor,
    @Nullable UUID conversation,
    @Nullable UUID waitlistEntry) {}
