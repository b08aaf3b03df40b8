package dev.frontdesk.booking.channels.conversation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.Answers;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.diary.bookings.BookingNames.Part;
import dev.frontdesk.booking.diary.bookings.BookingResolver;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.Participants;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a filled {@link BookingCommand} from a conversation's answers: the earlier ones in its
 * signed state, and those just submitted.
 */
@Singleton
public final class AnswerReader {
  /** Holds the answers to the clinic's questions in a queued request, already checked. */
  public static final String ANSWERED = "answered";

  private final BookingResolver resolver;
  private final ConversationSeal seal;

  AnswerReader(BookingResolver resolver, ConversationSeal seal) {
    this.resolver = resolver;
    this.seal = seal;
  }

  /** Reads answers that {@link #write} has stored. Needs a transaction. */
  public BookingCommand read(Caller caller, ObjectNode answers, @Nullable UUID conversation) {
    return read(
            caller,
            new ConversationState(conversation, BookingNames.NONE),
            Submission.ofForm(ConversationApi.BOOK.fields(), answers))
        .with(Answers.of(answers.path(ANSWERED)));
  }

  /**
   * Serializes a complete command for the queue. The result has no signed state, so it cannot
   * expire while it waits.
   */
  public static ObjectNode write(BookingCommand command) {
    ObjectNode answers = Json.object().put(BookingCommand.SLOT, command.start().toString());
    if (command.source() instanceof BookingSource.BookingForm form) {
      ConversationFields.write(form.choices(), answers);
    }
    BookingNames ids = command.participants().ids();
    Stream.of(Part.values()).forEach(part -> answers.put(part.field(), ids.get(part)));
    BookingDetails.ALL.forEach(
        detail -> answers.set(detail.field().name(), detail.write(command.details())));
    return answers.set(ANSWERED, command.answers().toJson());
  }

  /** The state that the caller has sent back, or that of a new conversation. */
  ConversationState open(Viewpoint view, Submission given) {
    try {
      return given
          .find(ConversationFields.CONVERSATION)
          .map(text -> seal.open(text, view.caller().subject(), view.now()))
          .orElse(ConversationState.NEW);
    } catch (ProblemException e) {
      throw BookingProblems.withStartBooking(e.problem(), view.urls());
    }
  }

  BookingCommand read(Caller caller, ConversationState state, Submission given) {
    BookingCommand command =
        BookingCommand.from(
            new BookingSource.BookingForm(
                caller, state.transaction(), ConversationFields.choices(given)));
    BookingNames sealed = state.answers();
    BookingNames said = BookingNames.of(part -> given.orNull(ConversationFields.of(part)));
    return given.checking(
        () -> {
          Stream.of(Part.values())
              .forEach(part -> requireUnchanged(command.naming(sealed), part, said.get(part)));
          return resolver.fill(
              command
                  .naming(
                      BookingNames.of(
                          part -> sealed.get(part) == null ? said.get(part) : sealed.get(part)))
                  .at(given.orNull(ConversationFields.SLOT))
                  .with(BookingDetails.read(given)));
        });
  }

  /**
   * Refuses a change to an answer in the signed state. Another spelling of the same answer, such as
   * a reference for an id, is allowed.
   */
  private void requireUnchanged(BookingCommand sealed, Part part, @Nullable String said) {
    String earlier = sealed.names().get(part);
    if (earlier == null || said == null || earlier.equals(said)) {
      return;
    }
    Optional<String> before = identity(resolver.fill(sealed), part);
    try {
      if (before.equals(
          identity(resolver.fill(sealed.naming(sealed.names().with(part, said))), part))) {
        return;
      }
    } catch (ProblemException unknown) {
      if (!unknown.is(Problems.INVALID_FIELDS)) {
        throw unknown;
      }
    }
    throw BookingProblems.ANSWER_CHANGED.at(
        part.field(), Messages.get("booking.conversation.field-read-only"));
  }

  /** {@code me} and the id of the caller's own record are the same patient. */
  private static Optional<String> identity(BookingCommand command, Part part) {
    Participants found = command.participants();
    return part == Part.PATIENT
        ? Optional.ofNullable(found.patient()).map(patient -> patient.id().toString())
        : Optional.ofNullable(found.ids().get(part));
  }
}
