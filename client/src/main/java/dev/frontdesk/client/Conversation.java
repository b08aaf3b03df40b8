package dev.frontdesk.client;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Property;
import java.util.List;
import java.util.Optional;

/** The loop that every conversation shares. It knows nothing of what is being asked. */
final class Conversation {
  /** Stops a driver and a server that would go round for ever. */
  private static final int MAX_STEPS = 200;

  private Conversation() {}

  static Resource run(Resource start, Driver driver) {
    Question question = new Question(start, Optional.empty());
    for (int step = 0; step < MAX_STEPS; step++) {
      Resource asking = question.resource();
      if (!(driver.next(question) instanceof Move.Answer answer)) {
        question = new Question(asking.follow(Question.LATER), Optional.empty());
        continue;
      }
      try {
        Resource reply = asking.submit(Question.FORM, answer.values());
        if (!reply.hasForm(Question.FORM)) {
          return reply;
        }
        question = new Question(reply, Optional.empty());
      } catch (RefusedException refusal) {
        question = askAgain(question, refusal);
      }
    }
    throw new UnexpectedAnswerException(
        "The conversation has not ended after " + MAX_STEPS + " steps.");
  }

  private static Question askAgain(Question asked, RefusedException refusal) {
    if (refusal.wayOn().hasForm(Question.FORM)) {
      return new Question(refusal.wayOn(), Optional.of(refusal));
    }
    List<String> open = asked.openFields().stream().map(Property::name).toList();
    List<FieldError> errors = refusal.problem().errors();
    if (errors.isEmpty() || !errors.stream().allMatch(error -> open.contains(error.field()))) {
      throw refusal;
    }
    return new Question(asked.resource(), Optional.of(refusal));
  }
}
