package dev.frontdesk.booking.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.availability.Leeway;
import dev.frontdesk.booking.bookings.Booking;
import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.BookingConfig;
import dev.frontdesk.booking.contract.Refusals;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Ids;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The conversation's rights and rules, for those who have all the answers at once. */
@Singleton
public final class OneStep {
  public static final String FORM = Questions.FORM;
  public static final String CLINIC = Questions.CLINIC.name();
  public static final String PATIENT = Questions.PATIENT.name();
  public static final String DOCTOR = Questions.DOCTOR.name();
  public static final String VISIT_TYPE = Questions.VISIT_TYPE.name();
  public static final String SLOT = Questions.SLOT.name();

  private final Listener listener;
  private final Receptionist receptionist;
  private final Closer closer;
  private final BookingConfig config;
  private final Ids ids;

  /**
   * What came of it.
   *
   * @param made false if the booking was there before
   */
  public record Booked(Booking booking, boolean made) {}

  OneStep(
      Listener listener, Receptionist receptionist, Closer closer, BookingConfig config, Ids ids) {
    this.listener = listener;
    this.receptionist = receptionist;
    this.closer = closer;
    this.config = config;
    this.ids = ids;
  }

  /** Refuses a caller who may not book at all. */
  public Caller admit(Call call) {
    Caller caller = call.signedIn();
    call.require(
        Verdict.right(
            !caller.isService() && caller.scope().covers(Scope.WRITE),
            "Booking needs a token whose scope is write or full."));
    config.requireVerified(caller);
    return caller;
  }

  /** Books by the fields of {@code required-fields}, in the present transaction. */
  public Booked book(Viewpoint view, ObjectNode answers, @Nullable UUID transaction) {
    Submission form = Submission.ofForm(Steps.BOOK.fields(), answers);
    Closer.Request request =
        request(
                view.caller(),
                listener.hear(view.caller(), Sealed.NOTHING, form),
                form,
                transaction)
            .orElseThrow(
                () -> form.refuse(Questions.VISIT_TYPE, "The doctor offers no kind of visit."));
    Closer.Outcome outcome = closer.close(view, request);
    return new Booked(outcome.booking(), outcome.made());
  }

  /**
   * An earlier refusal of {@link #book}, with the way on that the conversation would have given.
   * Needs a transaction.
   */
  public ProblemException explain(
      Viewpoint view, ProblemException refusal, ObjectNode answers, @Nullable UUID transaction) {
    if (transaction != null && refusal.is(Refusals.CONVERSATION_FINISHED)) {
      closer.requireUnfinished(view, transaction);
    }
    if (!Refusals.isAboutTheTime(refusal)) {
      return new ProblemException(
          refusal
              .problem()
              .withLink(
                  Relation.START_BOOKING.name(),
                  Relation.START_BOOKING.to(view.urls().local(FixedPaths.START_BOOKING))));
    }
    Submission withoutTime =
        Submission.ofForm(Steps.BOOK.fields(), answers.deepCopy().without(SLOT));
    Step step =
        receptionist.next(
            view,
            listener.hear(
                view.caller(), Sealed.NOTHING, Submission.ofForm(Steps.BOOK.fields(), answers)),
            transaction == null ? ids.next() : transaction,
            withoutTime,
            null);
    return Steps.again(refusal, Steps.present(Steps.CONVERSATION, view, step));
  }

  /** The request, if nothing is left to ask. */
  static Optional<Closer.Request> request(
      Caller caller, Answers answers, Submission form, @Nullable UUID transaction) {
    Clinic clinic = answers.clinic();
    Leeway leeway = clinic == null ? Leeway.NONE : Questions.leeway(form, caller, clinic);
    if (clinic == null
        || answers.patient() == null
        || answers.visitType() == null
        || !form.has(Questions.SLOT)) {
      return Optional.empty();
    }
    return Optional.of(
        new Closer.Request(
            clinic,
            answers.patient(),
            answers.candidates(),
            answers.visitType(),
            form.get(Questions.SLOT, slot -> slot.exactly(clinic.zone())),
            form.orNull(Bookings.REASON),
            form.find(Questions.HOLD).orElse(false),
            leeway,
            transaction));
  }

  /** The request in a form that needs no seal, and so cannot expire while it waits. */
  static Deferral.Complete complete(Answers answers, Closer.Request request) {
    ObjectNode values =
        Json.object()
            .put(SLOT, request.start().toString())
            .put(Bookings.REASON.name(), request.reason())
            .put(Questions.HOLD.name(), request.hold())
            .put(Questions.OVERRIDE.name(), request.leeway().equals(Leeway.OVERRIDE));
    answers.settled().forEach((field, answer) -> values.put(field.name(), answer.value()));
    Patient record = request.patient().record();
    return new Deferral.Complete(
        request.clinic().id(), record == null ? null : record.id(), values, request.transaction());
  }
}
