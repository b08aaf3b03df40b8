package dev.frontdesk.booking.channels.flat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Turns a request with the flat field names into a filled command. Needs a transaction. */
@Singleton
final class FlatRequestReader {
  /** The flat name of each field that has another name in a command. */
  private static final Map<String, String> FLAT_NAMES =
      Map.of(
          BookingNames.Part.PATIENT.field(),
          FlatBookingApi.USERNAME.name(),
          BookingNames.Part.DOCTOR.field(),
          FlatBookingApi.DOCTOR.name(),
          BookingCommand.SLOT,
          FlatBookingApi.DATE_TIME.name());

  private final BookingResolver resolver;
  private final ScheduleLookup schedule;

  FlatRequestReader(BookingResolver resolver, ScheduleLookup schedule) {
    this.resolver = resolver;
    this.schedule = schedule;
  }

  DoctorAndVisitType choice(Caller caller, Submission given) {
    Clinic clinic = schedule.clinicIn(given, FlatBookingApi.CLINIC).orElse(null);
    try {
      return DoctorAndVisitType.of(
          given.checking(
              () ->
                  resolver.findByDoctor(
                      caller,
                      clinic,
                      given.get(FlatBookingApi.DOCTOR),
                      given.orNull(FlatBookingApi.VISIT_TYPE))));
    } catch (ProblemException refusal) {
      throw new ProblemException(inFlatNames(refusal.problem()));
    }
  }

  /**
   * Anyone may look for a doctor's times, so the caller's right to book there is checked after
   * that.
   */
  BookingCommand command(Caller caller, Submission form) {
    DoctorAndVisitType choice = choice(caller, form);
    ObjectNode details =
        Json.object().put(BookingDetails.REASON.name(), form.orNull(FlatBookingApi.REASON));
    return resolver.fill(
        BookingCommand.from(
                new BookingSource.BookingForm(
                    caller, null, new BookingChoices(false, false, false, null, Repeat.read(form))))
            .naming(
                new BookingNames(
                    choice.clinic().id().toString(),
                    form.get(FlatBookingApi.USERNAME),
                    choice.doctor().id().toString(),
                    choice.visitType().id().toString()))
            .at(form.get(FlatBookingApi.DATE_TIME))
            .with(BookingDetails.read(Submission.ofForm(BookingDetails.FIELDS, details))));
  }

  static Problem inFlatNames(Problem problem) {
    List<FieldError> errors =
        problem.errors().stream()
            .map(
                error ->
                    new FieldError(
                        FLAT_NAMES.getOrDefault(error.field(), error.field()), error.detail()))
            .toList();
    return errors.isEmpty() ? problem : problem.type().at(errors).problem();
  }
}
