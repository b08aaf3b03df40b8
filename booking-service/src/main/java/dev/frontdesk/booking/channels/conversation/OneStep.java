package dev.frontdesk.booking.channels.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The conversation's rights and rules, for those who have all the answers at once. */
@Singleton
public final class OneStep {
  public static final String FORM = ConversationFields.FORM;
  public static final String CLINIC = ConversationFields.CLINIC.name();
  public static final String PATIENT = ConversationFields.PATIENT.name();
  public static final String DOCTOR = ConversationFields.DOCTOR.name();
  public static final String VISIT_TYPE = ConversationFields.VISIT_TYPE.name();
  public static final String SLOT = ConversationFields.SLOT.name();

  private final AnswerReader listener;
  private final QuestionPlanner receptionist;
  private final Closer closer;
  private final BookingConfig config;
  private final IdGenerator ids;

  /**
   * What came of it.
   *
   * @param made false if the booking was there before
   */
  public record Booked(Booking booking, boolean made) {}

  OneStep(
      AnswerReader listener,
      QuestionPlanner receptionist,
      Closer closer,
      BookingConfig config,
      IdGenerator ids) {
    this.listener = listener;
    this.receptionist = receptionist;
    this.closer = closer;
    this.config = config;
    this.ids = ids;
  }

  /** Refuses a caller who may not book at all. */
  public Caller admit(CurrentCall call) {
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
    Submission form = Submission.ofForm(ConversationApi.BOOK.fields(), answers);
    Closer.Request request =
        request(
                view.caller(),
                listener.hear(view.caller(), ConversationState.NOTHING, form),
                form,
                transaction)
            .orElseThrow(
                () ->
                    form.refuse(
                        ConversationFields.VISIT_TYPE, "The doctor offers no kind of visit."));
    Closer.Outcome outcome = closer.close(view, request);
    return new Booked(outcome.booking(), outcome.made());
  }

  /**
   * An earlier refusal of {@link #book}, with the way on that the conversation would have given.
   * Needs a transaction.
   */
  public ProblemException explain(
      Viewpoint view, ProblemException refusal, ObjectNode answers, @Nullable UUID transaction) {
    if (transaction != null && refusal.is(BookingProblems.CONVERSATION_FINISHED)) {
      closer.requireUnfinished(view, transaction);
    }
    if (!BookingProblems.isAboutTheTime(refusal)) {
      return new ProblemException(
          refusal
              .problem()
              .withLink(
                  Relation.START_BOOKING.name(),
                  Relation.START_BOOKING.to(view.urls().local(FixedPaths.START_BOOKING))));
    }
    Submission withoutTime =
        Submission.ofForm(ConversationApi.BOOK.fields(), answers.deepCopy().without(SLOT));
    ConversationStep step =
        receptionist.next(
            view,
            listener.hear(
                view.caller(),
                ConversationState.NOTHING,
                Submission.ofForm(ConversationApi.BOOK.fields(), answers)),
            transaction == null ? ids.next() : transaction,
            withoutTime,
            null);
    return ConversationApi.again(
        refusal, ConversationApi.present(ConversationApi.CONVERSATION, view, step));
  }

  /** The request, if nothing is left to ask. */
  static Optional<Closer.Request> request(
      Caller caller, Answers answers, Submission form, @Nullable UUID transaction) {
    Clinic clinic = answers.clinic();
    WaivedRules waived =
        clinic == null ? WaivedRules.NONE : ConversationFields.leeway(form, caller, clinic);
    if (clinic == null
        || answers.patient() == null
        || answers.visitType() == null
        || !form.has(ConversationFields.SLOT)) {
      return Optional.empty();
    }
    return Optional.of(
        new Closer.Request(
            clinic,
            answers.patient(),
            answers.candidates(),
            answers.visitType(),
            form.get(ConversationFields.SLOT, slot -> slot.exactly(clinic.zone())),
            form.orNull(BookingApi.REASON),
            form.find(ConversationFields.HOLD).orElse(false),
            waived,
            transaction));
  }

  /** The request in a form that needs no seal, and so cannot expire while it waits. */
  static DeferredBooking.Complete complete(Answers answers, Closer.Request request) {
    ObjectNode values =
        Json.object()
            .put(SLOT, request.start().toString())
            .put(BookingApi.REASON.name(), request.reason())
            .put(ConversationFields.HOLD.name(), request.hold())
            .put(ConversationFields.OVERRIDE.name(), request.waived().equals(WaivedRules.OVERRIDE));
    answers.settled().forEach((field, answer) -> values.put(field.name(), answer.value()));
    Patient record = request.patient().record();
    return new DeferredBooking.Complete(
        request.clinic().id(), record == null ? null : record.id(), values, request.transaction());
  }
}
