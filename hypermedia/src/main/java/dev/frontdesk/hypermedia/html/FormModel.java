package dev.frontdesk.hypermedia.html;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A form as a browser can submit it. */
final class FormModel {
  private FormModel() {}

  static Map<String, Object> of(Form form, List<FieldError> errors, String idPrefix) {
    // Browsers know only GET and POST, so another method travels in the query.
    boolean tunnelled = form.writes() && !form.method().equals("POST");
    String separator = form.target().contains("?") ? "&" : "?";
    return Map.of(
        "name", form.name(),
        "title", form.title(),
        "method", form.writes() ? "post" : "get",
        "action",
            tunnelled ? form.target() + separator + "_method=" + form.method() : form.target(),
        "upload", !form.contentType().equals(Form.JSON),
        "controls",
            form.properties().stream()
                .map(property -> control(property, errors, idPrefix + form.name()))
                .toList());
  }

  private static Map<String, Object> control(
      Property property, List<FieldError> errors, String formId) {
    Map<String, Object> control = new HashMap<>();
    control.put("id", formId + "-" + property.name());
    control.put("name", property.name());
    control.put("prompt", property.prompt());
    control.put("kind", kind(property));
    control.put("type", property.input().type());
    control.put("required", property.required() || property.expected());
    control.put("value", String.join(",", property.values()));
    control.put("shown", shown(property));
    control.put(
        "options",
        property.options().stream()
            .map(
                option ->
                    Map.of(
                        "prompt",
                        option.prompt(),
                        "value",
                        option.value(),
                        "selected",
                        property.values().contains(option.value())))
            .toList());
    control.put(
        "error",
        errors.stream()
            .filter(error -> error.field().equals(property.name()))
            .map(FieldError::detail)
            .collect(joining(" ")));
    return control;
  }

  private static String kind(Property property) {
    if (property.input().hidden()) {
      return "hidden";
    }
    if (property.readOnly()) {
      return "fixed";
    }
    if (!property.options().isEmpty()) {
      return property.input().multiple() ? "checkboxes" : "select";
    }
    return property.input().type().equals("textarea") ? "textarea" : "input";
  }

  private static String shown(Property property) {
    String value = property.value().orElse("");
    return property.options().stream()
        .filter(option -> option.value().equals(value))
        .map(Option::prompt)
        .findFirst()
        .orElse(value);
  }
}
