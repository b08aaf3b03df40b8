package dev.frontdesk.gateway.views;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.kit.questions.ClinicQuestion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the control that suits a property: the API keeps dates and flags as text, and people get
 * pickers and tick boxes.
 */
final class FormFieldView {
  private static final Set<String> TIMES_OF_DAY =
      Set.of("start", "end", "earliestTime", "latestTime");
  private static final Set<String> DATES = Set.of("from", "to", "date");
  private static final Map<String, String> AUTOCOMPLETE =
      Map.of(
          "code",
          "one-time-code",
          "currentPassword",
          "current-password",
          "newPassword",
          "new-password",
          "password",
          "new-password");
  private static final Map<String, String> ABOUT_ONESELF =
      Map.of("username", "username", "name", "name", "email", "email", "phone", "tel");

  /** An answer that must be given takes one tap if it has this few choices. */
  private static final int MOST_BUTTONS = 5;

  private FormFieldView() {}

  static TemplateData of(Page page, Form form, Property property, Optional<RefusedForm> refusal) {
    String name = property.name();
    String kind = kind(form, property);
    boolean fixed = kind.equals("hidden") || kind.equals("fixed");
    boolean kept = !fixed && !property.input().type().equals("password");
    List<String> values =
        refusal
            .filter(refused -> kept && refused.touched(name))
            .map(refused -> refused.values(name))
            .orElse(property.values());
    String value = String.join(",", values);
    String type = type(property, value);
    String error =
        refusal
            .filter(refused -> !kind.equals("hidden"))
            .map(refused -> refused.error(name))
            .orElse("");
    if (!error.isEmpty()) {
      page.showsErrorOf(name);
    }
    boolean required =
        property.required() || property.expected() || (name.equals("name") && form.writes());
    List<TemplateData> options =
        property.options().stream()
            .map(
                option ->
                    TemplateData.of(
                            "prompt",
                            name.equals("eventTypes")
                                ? PageMessages.of("word", option.value())
                                : option.prompt())
                        .and("value", option.value())
                        .and("selected", values.contains(option.value())))
            .toList();
    return TemplateData.of("id", page.nextId())
        .and("name", name)
        .and("kind", kind)
        .and("type", type)
        .and(
            "prompt",
            PageMessages.find("prompt." + form.name() + "." + name)
                .or(() -> PageMessages.find("prompt." + name))
                .orElse(property.prompt()))
        .and(
            "hint",
            PageMessages.find("hint." + form.name() + "." + name)
                .or(
                    () ->
                        PageMessages.find("hint.clinic." + name)
                            .filter(hint -> isAboutAClinic(form)))
                .or(() -> PageMessages.find("hint." + name))
                .filter(hint -> form.writes()))
        .and("required", required)
        .and("optional", !required && form.writes() && value.isEmpty())
        // A time picker has no 24:00, and an end of 00:00 means the same.
        .and("value", type.equals("time") && value.equals("24:00") ? "00:00" : value)
        .and(
            "time", refusal.map(refused -> String.join("", refused.values(PageFields.TIME + name))))
        .and("ticked", value.equals("true"))
        .and(
            "shown",
            property.options().stream()
                .filter(option -> option.value().equals(value))
                .map(Option::prompt)
                .findFirst()
                .orElse(value))
        .and("options", options)
        .and(
            "blank",
            !required
                    || property.options().stream()
                        .noneMatch(option -> values.contains(option.value()))
                ? PageMessages.get(form.writes() ? "choose" : "any")
                : null)
        .and(
            "autocomplete",
            Set.of("register", "send-code", "enter-code").contains(form.name())
                    && ABOUT_ONESELF.containsKey(name)
                ? ABOUT_ONESELF.get(name)
                : AUTOCOMPLETE.getOrDefault(name, "off"))
        .and("error", error)
        .and("numeric", name.equals("code"))
        .and(
            "autofocus",
            name.equals("code") || (form.name().equals("send-code") && name.equals("name")));
  }

  static boolean isAboutAClinic(Form form) {
    return form.property("embedOrigins").isPresent();
  }

  private static String kind(Form form, Property property) {
    if (property.input().hidden()) {
      return "hidden";
    }
    if (property.readOnly()) {
      return "fixed";
    }
    List<String> values = property.options().stream().map(Option::value).sorted().toList();
    if (values.equals(List.of("false", "true"))) {
      return form.writes() ? "flag" : "select";
    }
    if (!values.isEmpty()
        && values.size() <= MOST_BUTTONS
        && property.name().startsWith(ClinicQuestion.PREFIX)
        && (property.required() || property.expected())) {
      return "radios";
    }
    if (!values.isEmpty()) {
      return property.input().multiple() && form.writes() ? "checkboxes" : "select";
    }
    if (form.name().equals("add-time-off") && TIMES_OF_DAY.contains(property.name())) {
      return "moment";
    }
    return property.input().type().equals("textarea") ? "textarea" : "input";
  }

  private static String type(Property property, String value) {
    if (!property.options().isEmpty()) {
      return property.input().type();
    }
    if (property.name().equals("slot")) {
      return "datetime-local";
    }
    if (TIMES_OF_DAY.contains(property.name()) && !value.contains("-")) {
      return "time";
    }
    return DATES.contains(property.name()) && !value.contains("T")
        ? "date"
        : property.input().type();
  }
}
