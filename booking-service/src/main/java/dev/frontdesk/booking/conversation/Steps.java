package dev.frontdesk.booking.conversation;

import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.contract.Relations;
import dev.frontdesk.booking.slots.Slots;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;

/** The two conversations as callers see them. */
public final class Steps {
  static final Action<Step> BOOK =
      form(
              "Fill the empty fields and send all values back. The answer is this form again, or"
                  + " the booking.",
              List.of(
                  Questions.CONVERSATION,
                  Questions.CLINIC,
                  Questions.PATIENT,
                  Questions.DOCTOR,
                  Questions.VISIT_TYPE,
                  Questions.SLOT,
                  Bookings.REASON,
                  Questions.HOLD,
                  Questions.OVERRIDE))
          .yielding("conversation", "booking", "booking-request");
  static final Action<Step> MOVE =
      form(
              "Choose a time, with this doctor or another. The answer is this form again, or the"
                  + " same booking at its new time.",
              List.of(Action.VERSION, Questions.DOCTOR, Questions.SLOT, Questions.OVERRIDE))
          .yielding("reschedule", "booking");

  public static final ResourceType<Step> CONVERSATION =
      describe(
              "conversation", FixedPaths.START_BOOKING, "A step of the booking conversation.", BOOK)
          .query(
              Questions.CLINIC,
              Questions.PATIENT,
              Questions.DOCTOR,
              Questions.VISIT_TYPE,
              Questions.CONVERSATION,
              Slots.FROM)
          .visibleTo((caller, step) -> true);
  public static final ResourceType<Step> RESCHEDULE =
      describe(
              "reschedule",
              Paths.RESCHEDULE,
              "A step of the conversation that moves a booking. If it fails, the booking keeps its"
                  + " time.",
              MOVE)
          .query(Questions.DOCTOR, Slots.FROM)
          .visibleTo((caller, step) -> true);

  private Steps() {}

  /**
   * The step's document. Its form goes to the conversation's own URL, whatever query showed the
   * step.
   */
  static Document present(ResourceType<Step> type, Viewpoint view, Step step) {
    return type.draft(view, step, view.urls().local(step.target()))
        .link(Document.SELF, new Link(view.urls().local(step.path()), step.title()))
        .build();
  }

  /** The refusal, with the step at which the client can go on. */
  static ProblemException again(ProblemException refusal, Document step) {
    return new ProblemException(refusal.problem().withWayOn(step));
  }

  private static Action<Step> form(String meaning, List<Field<?>> fields) {
    return Action.<Step>of(
            Questions.FORM,
            "Continue",
            meaning,
            Action.Style.STEP,
            fields,
            (view, step) -> Verdict.ALLOWED)
        .fittedBy((view, step, draft) -> step.properties().forEach(draft.clear()::put));
  }

  private static ResourceBuilder<Step> describe(
      String name, String path, String meaning, Action<Step> form) {
    return ResourceType.of(name, Step.class, path, meaning)
        .titled(Step::title)
        .field(Slots.TIME_ZONE, Step::zone)
        .field(Slots.MESSAGE, Step::message)
        .link(
            Slots.LATER,
            (view, step) -> step.laterPath() == null ? null : view.urls().local(step.laterPath()))
        .link(
            Relations.WAITLIST,
            (view, step) ->
                Slots.NOTHING_FREE.equals(step.message())
                    ? view.urls().local(Paths.WAITLIST)
                    : null)
        .action(form);
  }
}
