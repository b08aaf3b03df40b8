package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.VisitRules;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.hypermedia.fields.Times;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A visit that was agreed elsewhere. Every booking rule is waived for it, except that it needs its
 * doctor, its patient, its rooms and a seat.
 *
 * @param command complete but for its patient, who in a dry run may have no record yet
 * @param ending how a past visit ended, if it was completed or missed
 * @param note for staff
 * @param rooms those that it gets if they are free
 */
public record AgreedVisit(
    BookingCommand command,
    UUID patient,
    @Nullable BookingTransition ending,
    @Nullable String note,
    List<UUID> rooms) {
  Doctor doctor() {
    return command.participants().candidates().get(0);
  }

  /** A visit that is over needs no room any more. */
  VisitRules rules(Instant now) {
    VisitRules rules = command.visitType().rules(command.length());
    return command.length().at(command.start()).end().isAfter(now) ? rules : rules.withoutRooms();
  }

  /** The time that it may take of each resource. A group that it joins can last up to a day. */
  Stream<Map.Entry<UUID, Interval>> needs(Instant now) {
    Interval blocked = command.length().blocksAt(command.start());
    VisitLength own =
        command.visitType().isGroup()
            ? command.length().lasting(Times.MINUTES_A_DAY)
            : command.length();
    return Stream.concat(
        Stream.of(Map.entry(doctor().id(), blocked), Map.entry(patient, own.at(command.start()))),
        command.clinic().rooms().ofKinds(rules(now).needs()).stream()
            .map(room -> Map.entry(room.id(), blocked)));
  }
}
