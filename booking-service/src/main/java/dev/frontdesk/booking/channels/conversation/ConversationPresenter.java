package dev.frontdesk.booking.channels.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.AccountBookingLimits;
import dev.frontdesk.booking.diary.bookings.Answers;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingRepository;
import dev.frontdesk.booking.diary.bookings.SeriesDates;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shows the next step of the booking conversation, also inside a refusal. */
@Singleton
public final class ConversationPresenter {
  private final CurrentCall call;
  private final AnswerReader reader;
  private final QuestionPlanner planner;
  private final AccountBookingLimits limits;
  private final BookingRepository bookings;
  private final ClinicCache clinics;
  private final IdGenerator ids;

  ConversationPresenter(
      CurrentCall call,
      AnswerReader reader,
      QuestionPlanner planner,
      AccountBookingLimits limits,
      BookingRepository bookings,
      ClinicCache clinics,
      IdGenerator ids) {
    this.call = call;
    this.reader = reader;
    this.planner = planner;
    this.limits = limits;
    this.bookings = bookings;
    this.clinics = clinics;
    this.ids = ids;
  }

  /** A refusal that the queue has stored, with what the conversation would have added to it. */
  public ProblemException explain(
      ProblemException refusal, ObjectNode answers, @Nullable UUID conversation) {
    return BookingProblems.isAboutTheTime(refusal)
            || refusal.is(BookingProblems.CONVERSATION_FINISHED)
        ? explain(
            refusal,
            answers,
            new ConversationState(conversation, BookingNames.NONE),
            command -> command.with(Answers.of(answers.path(AnswerReader.ANSWERED))))
        : BookingProblems.withStartBooking(refusal.problem(), call.urls());
  }

  /**
   * Adds a way to go on: the form again with other times if the time was refused, or a link to the
   * booking if the conversation has made one.
   */
  ProblemException explain(
      ProblemException refusal,
      ObjectNode answers,
      ConversationState state,
      UnaryOperator<BookingCommand> answering) {
    if (refusal.is(BookingProblems.CONVERSATION_FINISHED)) {
      return Transactions.join(() -> withItsBooking(refusal.problem(), state.transaction()));
    }
    if (!BookingProblems.isAboutTheTime(refusal)) {
      return refusal;
    }
    // The same first date may do, with onClash or fewer visits.
    boolean keepsTheTime = refusal.is(BookingProblems.SERIES_CLASH);
    List<Field<?>> fields = ConversationApi.BOOK.fields();
    return ConversationApi.again(
        refusal,
        clinics.checkedAfterwards(
            () ->
                stepAfterPost(
                    answering.apply(
                        reader.read(call.caller(), state, Submission.ofForm(fields, answers))),
                    Submission.ofForm(
                        fields,
                        keepsTheTime
                            ? answers
                            : answers.deepCopy().without(BookingCommand.SLOT)))));
  }

  /**
   * Shows the step after a POST. A conversation gets its id here and not on a GET, so that the
   * answer to a GET stays the same and can be cached.
   */
  Document stepAfterPost(BookingCommand command, Submission given) {
    UUID conversation = command.source().conversation();
    return step(command, conversation == null ? ids.next() : conversation, given, null);
  }

  Document preview(BookingCommand command, Submission given, SeriesDates dates) {
    return stepAfterPost(command, given).toBuilder()
        .field(SeriesDates.DATES.name(), SeriesDates.DATES.write(dates.all()))
        .build();
  }

  Document step(
      BookingCommand command,
      @Nullable UUID conversation,
      Submission given,
      @Nullable Instant from) {
    requireUnblocked(command);
    Viewpoint view = call.view();
    Optional.ofNullable(command.participants().patient())
        .ifPresent(
            patient -> view.disclosures().note(ConversationApi.CONVERSATION.name(), patient));
    return ConversationApi.present(
        ConversationApi.CONVERSATION, view, planner.next(view, command, conversation, given, from));
  }

  /** Tells a blocked account so as soon as the clinic is known, and not after all the questions. */
  void requireUnblocked(BookingCommand command) {
    Clinic clinic = command.participants().clinic();
    if (clinic != null) {
      limits.requireUnblocked(call.caller(), clinic.id());
    }
  }

  private ProblemException withItsBooking(Problem problem, @Nullable UUID conversation) {
    Urls urls = call.urls();
    return BookingProblems.withStartBooking(
        Optional.ofNullable(conversation)
            .flatMap(bookings::madeBy)
            .map(
                booking ->
                    problem.withLink(
                        BookingRelations.BOOKING.name(),
                        BookingRelations.BOOKING.to(BookingApi.BOOKING.url(urls, booking))))
            .orElse(problem),
        urls);
  }
}
