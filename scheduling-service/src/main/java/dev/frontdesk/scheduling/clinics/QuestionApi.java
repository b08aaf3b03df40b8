package dev.frontdesk.scheduling.clinics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.questions.QuestionKind;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** The resource types, fields and forms of a clinic's own questions. */
public final class QuestionApi {
  static final int MOST = 30;
  private static final int MOST_CHOICES = 30;
  private static final ValueType<List<String>> TEXTS = Values.listOf(Values.text(200));

  /** A choice may hold a comma, so text of several lines has one choice a line. */
  private static final ValueType<List<String>> ONE_A_LINE =
      new ValueType<>(
              Input.of("textarea"),
              TEXTS.schema(),
              List::of,
              raw -> TEXTS.reader().apply(lines(raw)),
              TEXTS.writer())
          .check(
              choices -> choices.size() <= MOST_CHOICES,
              Message.of("scheduling.question.too-many-choices", MOST_CHOICES))
          .check(
              choices ->
                  choices.stream().map(choice -> choice.toLowerCase(Locale.ROOT)).distinct().count()
                      == choices.size(),
              Message.of("scheduling.question.choices-alike"));

  public static final Field<String> KEY =
      Field.required(
          "key",
          Message.of("scheduling.question.field.key"),
          Values.text(40)
              .check(
                  text -> text.matches("[A-Za-z][A-Za-z0-9_-]*"),
                  Message.of("scheduling.question.key-misspelled")),
          "Names its field question.KEY and its answer. Unique in the clinic, and never changed.");
  static final Field<String> PROMPT =
      Field.required(
          "prompt",
          Message.of("scheduling.question.field.prompt"),
          Values.text(300),
          "The question, as people read it.");
  static final Field<QuestionKind> KIND =
      Field.optional(
              "kind",
              Message.of("scheduling.question.field.kind"),
              Values.choice(QuestionKind.class),
              "What sort of answer it takes.")
          .byDefault(QuestionKind.TEXT);
  static final Field<List<String>> CHOICES =
      Field.optional(
          "choices",
          Message.of("scheduling.question.field.choices"),
          ONE_A_LINE,
          "For the kind choice: 2 to 30 answers, as an array or one a line.");
  static final Field<Boolean> EXPECTED =
      Field.optional(
              "expected",
              Message.of("scheduling.question.field.expected"),
              Values.flag(),
              "Whether people must answer it. A program may still book without, and the booking"
                  + " then lists it in unanswered.")
          .byDefault(false);
  static final Field<List<UUID>> VISIT_TYPES =
      Field.optional(
          "visitTypes",
          Message.of("scheduling.question.field.visitTypes"),
          Values.listOf(Values.id()),
          "The ids of the visit types that it is asked for. None means all.");

  private static final Rule<Question> ADMIN = Rule.adminOf(Question::clinicId);

  static final Action<Clinic> CREATE =
      Action.create(
              Message.of("scheduling.question.form.create"),
              "question",
              List.of(KEY, PROMPT, KIND, CHOICES, EXPECTED, VISIT_TYPES),
              Rule.adminOf(Clinic::id)
                  .and(
                      (view, clinic) ->
                          Verdict.state(
                              clinic.questions().size() < MOST,
                              Messages.get("scheduling.question.too-many", MOST))))
          .fittedBy((view, clinic, draft) -> VisitTypeApi.offerIn(draft, VISIT_TYPES, clinic));

  static final Action<Question> UPDATE =
      Action.update(
              Message.of("scheduling.question.form.update"),
              List.of(PROMPT, KIND, CHOICES, EXPECTED, VISIT_TYPES),
              ADMIN)
          .fittedBy(
              (view, question, draft) -> {
                VisitTypeApi.offerIn(draft, VISIT_TYPES, question.clinic());
                draft.change(
                    CHOICES,
                    choices ->
                        choices.withValue(
                            choices.values().isEmpty()
                                ? null
                                : String.join("\n", choices.values())));
              });

  static final Action<Question> REMOVE =
      Action.change(
              "remove",
              Message.of("scheduling.question.form.remove"),
              "Stops asking it. The answers that were given stay.",
              ADMIN)
          .yielding("questions");

  public static final ResourceType<Question> QUESTION =
      ResourceType.of(
              "question",
              Question.class,
              Paths.QUESTION,
              "Something that a clinic asks those who book.")
          .titled(question -> question.asked().prompt())
          .field(KEY, question -> question.asked().key())
          .field(PROMPT, question -> question.asked().prompt())
          .field(KIND, question -> question.asked().kind())
          .field(CHOICES, question -> question.asked().choices())
          .field(EXPECTED, question -> question.asked().expected())
          .field(VISIT_TYPES, question -> question.asked().visitTypes())
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Question::clinicId)
          .link(
              Relation.COLLECTION.titled(Message.of("scheduling.clinic.link.questions")),
              (view, question) -> view.urls().local(Paths.CLINIC_QUESTIONS, question.clinicId()))
          .action(UPDATE)
          .action(REMOVE)
          .openToAnyone();

  public static final CollectionType<Clinic, Question> OF_CLINIC =
      new CollectionType<>(
          ResourceType.of(
                  "questions",
                  Clinic.class,
                  Paths.CLINIC_QUESTIONS,
                  "A clinic's own questions, in the order in which they are asked: oldest first.")
              .titled(clinic -> Messages.get("scheduling.question.title.questions", clinic.name()))
              .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, clinic) -> clinic.id())
              .action(CREATE)
              .openToAnyone(),
          QUESTION);

  private QuestionApi() {}

  private static JsonNode lines(JsonNode raw) {
    return raw.isTextual() && raw.asText().strip().lines().count() > 1
        ? Json.array().addAll(raw.asText().lines().map(TextNode::valueOf).toList())
        : raw;
  }
}
