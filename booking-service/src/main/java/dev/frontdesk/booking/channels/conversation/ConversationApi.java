package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.diary.bookings.SeriesDates;
import dev.frontdesk.booking.diary.slots.FreeSlotFinder;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resource types and forms of the two conversations: booking a visit, and moving one. */
public final class ConversationApi {
  /** The name of the form that every step has. A client is done when an answer does not have it. */
  public static final String FORM = "required-fields";

  static final Action<ConversationStep> BOOK =
      form(
              "Fill the empty fields and send all values back. The answer is this form again, or"
                  + " the booking.",
              Stream.<List<Field<?>>>of(
                      List.of(
                          ConversationFields.CONVERSATION,
                          ConversationFields.CLINIC,
                          ConversationFields.PATIENT,
                          ConversationFields.DOCTOR,
                          ConversationFields.VISIT_TYPE,
                          ConversationFields.SLOT),
                      BookingDetails.FIELDS,
                      List.of(
                          ClinicQuestion.ANY,
                          ConversationFields.HOLD,
                          ConversationFields.OVERRIDE,
                          ConversationFields.MINUTES,
                          ConversationFields.SQUEEZE_IN),
                      Repeat.FIELDS,
                      List.of(ConversationFields.PREVIEW))
                  .flatMap(List::stream)
                  .toList())
          .yielding("conversation", "booking", "booking-request");
  static final Action<ConversationStep> MOVE =
      form(
              "Choose a time, with this doctor or another. The answer is this form again, or the"
                  + " same booking at its new time. A move that needs approval ends in 201 and a"
                  + " request, which replaces the booking once approved.",
              List.of(
                  Action.VERSION,
                  ConversationFields.DOCTOR,
                  ConversationFields.SLOT,
                  ConversationFields.OVERRIDE,
                  ConversationFields.SQUEEZE_IN))
          .yielding("reschedule", "booking");

  public static final ResourceType<ConversationStep> CONVERSATION =
      describe(
              "conversation", FixedPaths.START_BOOKING, "A step of the booking conversation.", BOOK)
          .query(
              ConversationFields.CLINIC,
              ConversationFields.PATIENT,
              ConversationFields.DOCTOR,
              ConversationFields.VISIT_TYPE,
              ConversationFields.CONVERSATION,
              SlotApi.FROM)
          .shownOnce(SeriesDates.DATES)
          .link(BookingRelations.WAITLIST, ConversationApi::waitlist)
          .visibleTo((caller, step) -> true);
  public static final ResourceType<ConversationStep> RESCHEDULE =
      moving(
              "reschedule",
              Paths.RESCHEDULE,
              "A step of the conversation that moves a booking. If it fails, the booking keeps its"
                  + " time.",
              MOVE)
          .link(BookingRelations.WAITLIST, ConversationApi::waitlist)
          .visibleTo((caller, step) -> true);

  public static final ResourceType<ConversationStep> RESCHEDULE_BY_LINK =
      moving(
              "visit-link-reschedule",
              Paths.VISIT_LINK + Paths.MOVE,
              "A step of the conversation that moves the visit of a mailed link. It ends in that"
                  + " link's document.",
              MOVE.yielding("visit-link-reschedule", "visit-link"))
          .openToAnyone();

  private ConversationApi() {}

  /**
   * The step's document. Its form goes to the conversation's own URL, whatever query showed the
   * step.
   */
  static Document present(
      ResourceType<ConversationStep> type, Viewpoint view, ConversationStep step) {
    return type.draft(view, step, view.urls().local(step.target()))
        .link(Document.SELF, new Link(view.urls().local(step.path()), step.title()))
        .build();
  }

  /** Adds a step's form to a refusal, so that the client can continue from that step. */
  static ProblemException again(ProblemException refusal, Document step) {
    Document.Builder wayOn = step.toBuilder();
    refusal.problem().wayOn().fields().forEachEntry(wayOn::field);
    return new ProblemException(refusal.problem().withWayOn(wayOn.build()));
  }

  private static Action<ConversationStep> form(String meaning, List<Field<?>> fields) {
    return Action.<ConversationStep>of(
            FORM,
            Message.of("booking.conversation.form.continue"),
            meaning,
            Action.Style.STEP,
            fields,
            (view, step) -> Verdict.ALLOWED)
        .fittedBy((view, step, draft) -> step.properties().forEach(draft.clear()::put));
  }

  private static ResourceBuilder<ConversationStep> describe(
      String name, String path, String meaning, Action<ConversationStep> form) {
    return ResourceType.of(name, ConversationStep.class, path, meaning)
        .titled(ConversationStep::title)
        .field(SlotApi.TIME_ZONE, ConversationStep::zone)
        .field(SlotApi.MESSAGE, step -> step.message() == null ? null : step.message().text())
        .field(SlotApi.BOOKING_OPENS, ConversationStep::bookingOpens)
        .field(
            ConversationFields.OBSTACLE,
            step -> step.obstacle() == null ? null : step.obstacle().reason())
        .link(
            SlotApi.LATER,
            (view, step) -> step.laterPath() == null ? null : view.urls().local(step.laterPath()))
        .action(form);
  }

  private static ResourceBuilder<ConversationStep> moving(
      String name, String path, String meaning, Action<ConversationStep> form) {
    return describe(name, path, meaning, form)
        .query(ConversationFields.DOCTOR, SlotApi.FROM)
        .link(
            BookingRelations.BOOKING,
            (view, step) -> step.moving() == null ? null : view.urls().local(step.moving()));
  }

  private static @Nullable String waitlist(Viewpoint view, ConversationStep step) {
    return FreeSlotFinder.NOTHING_FREE.equals(step.message()) || step.bookingOpens() != null
        ? view.urls().local(Paths.WAITLIST)
        : null;
  }
}
