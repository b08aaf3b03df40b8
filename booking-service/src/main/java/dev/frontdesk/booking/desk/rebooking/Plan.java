package dev.frontdesk.booking.desk.rebooking;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.PatientData;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stranded visits of one doctor or of a whole clinic, each with the times that it could have.
 *
 * @param doctor absent for the whole clinic
 * @param more whether further visits are stranded than one plan holds
 * @param handled the visits that the caller has asked about
 */
public record Plan(
    Clinic clinic, @Nullable Doctor doctor, List<Line> lines, boolean more, List<Booking> handled)
    implements Located, PatientData {
  /** A doctor who is free for a visit at a start. */
  record Place(Doctor doctor, Instant start) {}

  /**
   * One stranded visit.
   *
   * @param places the proposed one first. None if it is unplaced
   */
  record Line(Booking visit, List<Place> places) {}

  /** A plan that names its owner and is not worked out, which is enough to check rights. */
  static Plan empty(Clinic clinic, @Nullable Doctor doctor) {
    return new Plan(clinic, doctor, List.of(), false, List.of());
  }

  @Override
  public String path() {
    return doctor == null
        ? Urls.fill(Paths.CLINIC_REBOOKING_PLAN, clinic.id())
        : Urls.fill(Paths.REBOOKING_PLAN, doctor.id());
  }

  Plan withHandled(List<Booking> visits) {
    return new Plan(clinic, doctor, lines, more, visits);
  }

  List<Move> moves() {
    return lines.stream()
        .filter(line -> !line.places().isEmpty())
        .map(line -> move(line.visit(), line.places().get(0)))
        .toList();
  }

  List<UUID> bookings() {
    return lines.stream().map(line -> line.visit().id()).toList();
  }

  Move move(Booking visit, Place place) {
    return new Move(visit.id(), place.doctor().id(), DateOrTime.of(place.start(), clinic.zone()));
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.concat(lines.stream().map(Line::visit), handled.stream())
        .flatMap(Booking::concerns);
  }
}
