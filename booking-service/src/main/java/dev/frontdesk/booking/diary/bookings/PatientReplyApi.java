package dev.frontdesk.booking.diary.bookings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;

/** What a patient tells the clinic about a visit that stands: answers, and that they will come. */
public final class PatientReplyApi {
  static final Action<Booking> ANSWER =
      Action.change(
              "answer",
              Message.of("booking.reply.form.answer"),
              "Answers the clinic's own questions. One that is left out keeps its answer, and an"
                  + " empty one clears it.",
              PatientReplyApi::mayAnswer)
          .withFields(ClinicQuestion.ANY)
          .fittedBy(
              (view, booking, draft) -> {
                draft.omit(ClinicQuestion.ANY);
                booking.questions().forEach(question -> draft.put(booking.answers().ask(question)));
              });

  public static final Action<Booking> CONFIRM_ATTENDANCE =
      Action.change(
          "confirm-attendance",
          Message.of("booking.reply.form.confirm-attendance"),
          "Tells the clinic that the patient will come. A move takes that back.",
          PatientReplyApi::mayConfirm);

  public static final Field<Boolean> ATTENDANCE_CONFIRMED =
      Field.required(
          "attendanceConfirmed",
          Message.of("booking.reply.field.attendanceConfirmed"),
          Values.flag(),
          "Whether the patient has said that they will come at this time.");

  private static final Field<Answers> ANSWERS =
      Field.required(
          "answers",
          Message.of("booking.reply.field.answers"),
          Values.written(Json.object().put("type", "object"), PatientReplyApi::byKey),
          "The answers to the clinic's own questions, by key. Each is text: yes or no, a date, a"
              + " choice, or what was typed.");

  private static final Field<List<Answers.Answer>> ANSWERED =
      Field.required(
          "answered",
          Message.of("booking.reply.field.answers"),
          Values.rows(
              List.of(Answers.KEY, Answers.PROMPT, Answers.KIND, Answers.VALUE),
              Answers.Answer::toJson),
          "The same answers, each with the wording that was asked.");

  private static final Field<List<String>> UNANSWERED =
      Field.required(
          "unanswered",
          Message.of("booking.reply.field.unanswered"),
          Values.listOf(Values.text(40)),
          "The keys of the expected questions that have no answer, for as long as answer is"
              + " offered.");

  private PatientReplyApi() {}

  static ResourceBuilder<Booking> showOn(ResourceBuilder<Booking> type) {
    return type.field(ATTENDANCE_CONFIRMED, Booking::attendanceConfirmed)
        .field(ANSWERS, Booking::answers)
        .field(ANSWERED, booking -> booking.answers().all())
        .fieldFor(UNANSWERED, PatientReplyApi::unanswered);
  }

  private static ObjectNode byKey(Answers answers) {
    ObjectNode json = Json.object();
    answers.all().forEach(answer -> json.put(answer.key(), answer.value()));
    return json;
  }

  private static List<String> unanswered(Viewpoint view, Booking booking) {
    return booking.questions().stream()
        .filter(
            question ->
                question.expected()
                    && booking.answers().to(question).isEmpty()
                    && mayAnswer(view, booking) instanceof Verdict.Allowed)
        .map(ClinicQuestion::key)
        .toList();
  }

  private static Verdict mayAnswer(Viewpoint view, Booking booking) {
    if (booking.questions().isEmpty()) {
      return Verdict.state(false, Messages.get("booking.reply.no-questions"));
    }
    Verdict editable = VisitEditApi.UPDATE.rule().check(view, booking);
    BookingStatus status = booking.status(view.now());
    return editable instanceof Verdict.Allowed
        ? Verdict.state(
            status.isPlanned() || status == BookingStatus.ARRIVED,
            BookingTransition.reason(booking, status))
        : editable;
  }

  private static Verdict mayConfirm(Viewpoint view, Booking booking) {
    BookingStatus status = booking.status(view.now());
    if (status != BookingStatus.BOOKED) {
      return Verdict.state(false, BookingTransition.reason(booking, status));
    }
    if (booking.attendanceConfirmed()) {
      return new Verdict.Done(Messages.get("booking.reply.attendance-confirmed"));
    }
    if (booking.needsAttention()) {
      return Verdict.state(false, Messages.get("booking.reply.visit-stranded"));
    }
    return Verdict.state(
        view.now().isBefore(booking.time().end()),
        Messages.get("booking.transition.visit-start-passed"));
  }
}
