package dev.frontdesk.booking.support.contract;

import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Relation;
import java.util.List;

/** The problems that only this service gives. */
public final class BookingProblems {
  public static final ProblemType SLOT_TAKEN =
      new ProblemType(
          "slot-taken",
          409,
          Message.of("booking.problem.slot-taken"),
          "The doctor has another visit or a hold then, no room or seat is free, or the day has"
              + " reached its limit. The answer carries the form again, with times that are free.");
  public static final ProblemType SLOT_NOT_BOOKABLE =
      new ProblemType(
          "slot-not-bookable",
          422,
          Message.of("booking.problem.slot-not-bookable"),
          "The start is outside the doctor's hours or grid, or the clinic's notice or horizon. The"
              + " answer carries the form again, with times that are free.");
  public static final ProblemType SERIES_CLASH =
      new ProblemType(
          "series-clash",
          409,
          Message.of("booking.problem.series-clash"),
          "Some dates of a series cannot be had, so none was booked or moved. clashes lists their"
              + " starts, and dates says why. To book the others, send onClash=skip.");
  public static final ProblemType PATIENT_BUSY =
      new ProblemType(
          "patient-busy",
          409,
          Message.of("booking.problem.patient-busy"),
          "The patient has another visit that overlaps this one.");
  public static final ProblemType BOOKING_LIMIT_REACHED =
      new ProblemType(
          "booking-limit-reached",
          409,
          Message.of("booking.problem.booking-limit-reached"),
          "The account has as many holds and upcoming visits, or waitlist entries, as the clinic"
              + " allows. Give one up, or ask the clinic.");
  public static final ProblemType EMAIL_NOT_VERIFIED =
      new ProblemType(
          "email-not-verified",
          403,
          Message.of("booking.problem.email-not-verified"),
          "An account books only once its e-mail address is verified. Open the link in the mail,"
              + " then get a new token.");
  public static final ProblemType BLOCKED =
      new ProblemType(
          "blocked",
          403,
          Message.of("booking.problem.blocked"),
          "The clinic's staff have stopped this account, or another of its mailbox, from booking"
              + " there. It can still see and cancel its visits.");
  public static final ProblemType CONVERSATION_FINISHED =
      new ProblemType(
          "conversation-finished",
          409,
          Message.of("booking.problem.conversation-finished"),
          "A conversation books once. The booking link leads to what it booked; start-booking"
              + " begins another.");
  public static final ProblemType CONVERSATION_EXPIRED =
      new ProblemType(
          "conversation-expired",
          422,
          Message.of("booking.problem.conversation-expired"),
          "Too much time has passed since its last step. Follow start-booking to begin again.");
  public static final ProblemType CONVERSATION_INVALID =
      new ProblemType(
          "conversation-invalid",
          422,
          Message.of("booking.problem.conversation-invalid"),
          "The conversation field was changed, or was made for another caller. Follow start-booking"
              + " to begin again.");
  public static final ProblemType ANSWER_CHANGED =
      new ProblemType(
          "answer-changed",
          422,
          Message.of("booking.problem.answer-changed"),
          "An answered field must be sent back as it came. To answer otherwise, follow"
              + " start-booking to begin again.");

  public static final List<ProblemType> ALL =
      List.of(
          SLOT_TAKEN,
          SLOT_NOT_BOOKABLE,
          SERIES_CLASH,
          PATIENT_BUSY,
          BOOKING_LIMIT_REACHED,
          EMAIL_NOT_VERIFIED,
          BLOCKED,
          CONVERSATION_FINISHED,
          CONVERSATION_EXPIRED,
          CONVERSATION_INVALID,
          ANSWER_CHANGED);

  private BookingProblems() {}

  /** Whether choosing another time can help. */
  public static boolean isAboutTheTime(ProblemException refusal) {
    return refusal.is(SLOT_TAKEN)
        || refusal.is(SLOT_NOT_BOOKABLE)
        || refusal.is(PATIENT_BUSY)
        || refusal.is(SERIES_CLASH);
  }

  /** The problem, with the link at which a new conversation begins. */
  public static ProblemException withStartBooking(Problem problem, Urls urls) {
    return new ProblemException(
        problem.withLink(
            Relation.START_BOOKING.name(),
            Relation.START_BOOKING.to(urls.local(FixedPaths.START_BOOKING))));
  }
}
