package dev.frontdesk.booking.channels.queue;

import dev.frontdesk.booking.channels.conversation.ConversationApi;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;

/** A queued booking as callers see it. */
public final class BookingRequestApi {
  static final String PATH = "/booking-requests/{id}";

  /**
   * The form that fetches the outcome. It is offered at every stage, because a client takes an
   * answer without this form for the finished booking.
   */
  static final Action<BookingRequest> COLLECT =
      Action.<BookingRequest>of(
              ConversationApi.FORM,
              Message.of("booking.booking-request.form.continue"),
              "Has nothing to fill. Waits a few seconds, and answers with the booking, the refusal,"
                  + " or this request again.",
              Action.Style.STEP,
              List.of(),
              (view, request) -> Verdict.ALLOWED)
          .yielding("booking-request", "booking");

  public static final ResourceType<BookingRequest> TYPE =
      ResourceType.of(
              "booking-request",
              BookingRequest.class,
              PATH,
              "A booking that was accepted with 202, to be decided in its turn. It is kept for two"
                  + " days.")
          .titled(
              request ->
                  request.status() == BookingRequest.Stage.QUEUED
                      ? Messages.get("booking.booking-request.title.request-waiting-turn")
                      : Messages.get("booking.booking-request.title.request-decided"))
          .field(
              Field.required(
                  "status",
                  Message.of("booking.booking-request.field.status"),
                  Values.choice(BookingRequest.Stage.class),
                  "Whether it has been decided, and how."),
              BookingRequest::status)
          .linkToPlace(BookingRelations.BOOKING, "booking", (view, request) -> request.bookingId())
          .action(COLLECT)
          .visibleTo((caller, request) -> request.isVisibleTo(caller));

  private BookingRequestApi() {}
}
