package dev.frontdesk.kit.questions;

import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.stream.Stream;

/** What sort of answer a question takes. */
public enum QuestionKind implements Choice {
  TEXT("kit.question.kind.text"),
  CHOICE("kit.question.kind.choice"),
  YES_NO("kit.question.kind.yes-no"),
  DATE("kit.question.kind.date");

  private final String promptKey;

  QuestionKind(String promptKey) {
    this.promptKey = promptKey;
  }

  @Override
  public String promptKey() {
    return promptKey;
  }

  /** A kind that a later release has added is asked as text. */
  public static QuestionKind of(String word) {
    return Stream.of(values())
        .filter(kind -> Values.word(kind).equals(word))
        .findFirst()
        .orElse(TEXT);
  }
}
