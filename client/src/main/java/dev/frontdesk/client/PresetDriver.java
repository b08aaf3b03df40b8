package dev.frontdesk.client;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Answers from values that were given beforehand. A value may also be the prompt of an option. It
 * remembers what it has tried, so each conversation needs a driver of its own.
 */
public final class PresetDriver implements Driver {
  private static final String SLOT = "slot";
  private static final Set<String> ANOTHER_TIME_MAY_DO =
      Set.of("slot-taken", "slot-not-bookable", "patient-busy");

  private final Map<String, String> presets;
  private final boolean takeFirst;
  private final Set<String> used = new HashSet<>();
  private final Set<String> triedSlots = new HashSet<>();

  private PresetDriver(Map<String, String> presets, boolean takeFirst) {
    this.presets = new LinkedHashMap<>(presets);
    this.takeFirst = takeFirst;
  }

  /** Gives up where a required answer is missing, and at any refusal. */
  public static PresetDriver of(Map<String, String> presets) {
    return new PresetDriver(presets, false);
  }

  /**
   * Takes the first option where a required answer is missing. If a time that it chose has gone
   * meanwhile, it takes the next.
   */
  public static PresetDriver orFirst(Map<String, String> presets) {
    return new PresetDriver(presets, true);
  }

  @Override
  public Move next(Question question) {
    RefusedException refusal = question.refusal().orElse(null);
    if (refusal != null
        && (triedSlots.isEmpty() || !ANOTHER_TIME_MAY_DO.contains(refusal.code()))) {
      throw refusal;
    }
    Map<String, String> answers = answersFor(question);
    for (Property field : question.openFields()) {
      if (field.required() && field.values().isEmpty() && !answers.containsKey(field.name())) {
        Optional<String> first = takeFirst ? firstUntried(field) : Optional.empty();
        if (first.isPresent()) {
          answers.put(field.name(), first.get());
        } else if (takeFirst && question.hasLater()) {
          return new Move.Later();
        } else {
          throw new MissingAnswerException(
              field, question.resource().json().path("message").asText(""));
        }
      }
    }
    return new Move.Answer(answers);
  }

  /** The presets that this question has a field for, for a driver that finds the rest elsewhere. */
  public Map<String, String> answersFor(Question question) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (Property field : question.form().properties()) {
      String preset = presets.get(field.name());
      // One that the server filled in itself is still sent once: a clash must not pass unseen.
      if (preset != null && (used.add(field.name()) || !field.readOnly())) {
        answers.put(field.name(), valueOf(preset, field));
      }
    }
    return answers;
  }

  /** The names of the presets that no question has had a field for. */
  public List<String> unused() {
    return presets.keySet().stream().filter(name -> !used.contains(name)).toList();
  }

  private Optional<String> firstUntried(Property field) {
    for (Option option : field.options()) {
      if (!field.name().equals(SLOT) || triedSlots.add(option.value())) {
        return Optional.of(option.value());
      }
    }
    return Optional.empty();
  }

  private static String valueOf(String preset, Property field) {
    if (field.options().stream().anyMatch(option -> option.value().equals(preset))) {
      return preset;
    }
    List<Option> named =
        field.options().stream()
            .filter(option -> option.prompt().equalsIgnoreCase(preset))
            .toList();
    return named.size() == 1 ? named.get(0).value() : preset;
  }
}
