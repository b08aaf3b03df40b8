package dev.frontdesk.client.mcp;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.client.Driver;
import dev.frontdesk.client.Move;
import dev.frontdesk.client.Question;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Answers a conversation from one call's arguments, and ends the call where they do not suffice. It
 * gives the time only in the step that asks for it, so it has seen the clinic's questions by then.
 */
final class AssistantDriver implements Driver {

  static final String SLOT = "slot";

  private static final String CLINICS_OWN = "question.";

  /** These lift a clinic's rules or book something other than one visit. They are for people. */
  private static final Set<String> NOT_FOR_ASSISTANTS =
      Set.of(
          "hold", "override", "squeezeIn", "minutes", "repeat", "everyWeeks", "onClash", "preview");

  private final Map<String, String> given;
  private final Set<String> used = new HashSet<>();

  AssistantDriver(Map<String, String> given) {
    this.given = given;
  }

  static boolean isClinicsOwn(Property field) {
    return field.name().startsWith(CLINICS_OWN);
  }

  @Override
  public Move next(Question step) {
    List<Property> open =
        step.openFields().stream()
            .filter(field -> !NOT_FOR_ASSISTANTS.contains(field.name()))
            .toList();
    if (step.refusal().isPresent()) {
      List<String> blamed = step.refusal().get().blamedFields();
      throw OpenQuestions.of(
          step,
          open.stream()
              .filter(
                  field ->
                      blamed.isEmpty() ? field.name().equals(SLOT) : blamed.contains(field.name()))
              .toList());
    }
    Map<String, String> answers = answers(step, open);
    List<Property> left =
        open.stream().filter(field -> !answers.containsKey(field.name())).toList();
    if (left.stream()
        .anyMatch(field -> (field.required() || field.expected()) && field.values().isEmpty())) {
      return early(answers).orElseThrow(() -> OpenQuestions.of(step, left));
    }
    if (answers.containsKey(SLOT)) {
      requireAllUsed();
    }
    return new Move.Answer(answers);
  }

  private Map<String, String> answers(Question step, List<Property> open) {
    Map<String, String> answers = new HashMap<>();
    for (Property field : step.form().properties()) {
      Optional<String> key = keyFor(field);
      // One that the server has filled in itself is sent once, so that a clash is refused.
      if (key.isPresent()
          && (open.contains(field) || (field.readOnly() && !used.contains(key.get())))) {
        used.add(key.get());
        answers.put(field.name(), valueOf(requireNonNull(given.get(key.get())), field));
      }
    }
    return answers;
  }

  private Optional<String> keyFor(Property field) {
    String bare = isClinicsOwn(field) ? field.name().substring(CLINICS_OWN.length()) : "";
    // A clinic may call its question reason, and that is not the argument.
    boolean bareIsFree = !BookingTools.isArgument(bare);
    return Stream.of(field.name(), bareIsFree ? bare : "")
        .filter(key -> !key.isEmpty() && given.containsKey(key))
        .findFirst();
  }

  /** The id of a doctor or a patient tells the server the clinic, before it has asked for them. */
  private Optional<Move> early(Map<String, String> answers) {
    Map<String, String> more = new HashMap<>(answers);
    for (String name : List.of("doctor", "patient")) {
      String value = given.getOrDefault(name, "");
      if (Values.asId(value).isPresent() && used.add(name)) {
        more.put(name, value);
      }
    }
    return more.equals(answers) ? Optional.empty() : Optional.of(new Move.Answer(more));
  }

  private void requireAllUsed() {
    List<String> unused = given.keySet().stream().filter(key -> !used.contains(key)).toList();
    if (!unused.isEmpty()) {
      throw new ToolFailure(
          "invalid-fields",
          "Nothing is done, because these cannot be given here: "
              + String.join(", ", unused)
              + ".");
    }
  }

  /** People say a doctor's name, and not all of the option's prompt. */
  private static String valueOf(String answer, Property field) {
    Pattern words =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}])" + Pattern.quote(answer) + "(?![\\p{L}\\p{N}])",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    boolean byWords = !isClinicsOwn(field) && !field.name().equals(SLOT) && !answer.isEmpty();
    return Stream.<Predicate<Option>>of(
            option -> option.value().equalsIgnoreCase(answer),
            option -> option.prompt().equalsIgnoreCase(answer),
            option -> byWords && words.matcher(option.prompt()).find())
        .map(test -> field.options().stream().filter(test).toList())
        .filter(options -> options.size() == 1)
        .map(options -> options.get(0).value())
        .findFirst()
        .orElse(answer);
  }
}
