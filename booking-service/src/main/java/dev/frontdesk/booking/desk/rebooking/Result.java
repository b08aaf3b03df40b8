package dev.frontdesk.booking.desk.rebooking;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.kit.resource.PatientData;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one visit when a plan was carried out.
 *
 * @param visit the row that describes it, as it is afterwards
 * @param detail why nothing was done
 */
record Result(
    PatientData.Concern patient, ObjectNode visit, Outcome outcome, @Nullable String detail)
    implements PatientData {
  static Result of(Booking visit, Outcome outcome, @Nullable String detail) {
    return new Result(patientOf(visit), RebookingApi.row(visit), outcome, detail);
  }

  static Concern patientOf(Booking visit) {
    return new Concern(visit.clinicId(), visit.patient().id());
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.of(patient);
  }

  /** The ways in which one line can end. */
  enum Outcome implements Choice {
    MOVED("booking.rebooking.outcome.moved"),
    CANCELLED("booking.rebooking.outcome.cancelled"),
    UNCHANGED("booking.rebooking.outcome.unchanged"),
    FAILED("booking.rebooking.outcome.failed");

    private final String promptKey;

    Outcome(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }
}
