package dev.frontdesk.client.cli;

import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Property;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a person fill and send any form. After a refusal, only the fields at fault are asked again.
 */
final class FormFiller {
  private static final Property FILE =
      new Property("file", "File to send", Input.TEXT, true, false, List.of(), List.of());

  private static final Pattern YES_AND_REMARK = Pattern.compile("(?i)(?:y|yes)(\\s.*|)");

  private final Terminal terminal;
  private final FieldPrompt prompt;

  FormFiller(Terminal terminal) {
    this.terminal = terminal;
    this.prompt = new FieldPrompt(terminal);
  }

  /** The answer to the form, or nothing if the person chose not to send it. */
  Optional<Resource> fill(Resource at, Form form) {
    if (form.name().equals(Question.FORM)) {
      return Optional.of(at.converse(new InteractiveDriver(terminal, PresetDriver.of(Map.of()))));
    }
    List<Property> open =
        form.properties().stream()
            .filter(field -> !field.readOnly() && !field.input().hidden())
            .toList();
    if (form.method().equals("POST") && open.size() == 1 && isRemark(open.get(0))) {
      return confirmWithRemark(at, form, open.get(0));
    }
    if (!open.isEmpty()) {
      terminal.say("Enter keeps the value in brackets, and - clears it.");
    }
    Map<String, String> values = new LinkedHashMap<>();
    List<Property> toAsk = open;
    while (true) {
      toAsk.forEach(field -> values.put(field.name(), prompt.ask(field, false).orElseThrow()));
      Path file = form.contentType().equals(Form.JSON) ? null : file();
      if (form.writes()
          && terminal
              .ask(form.title() + "? (y/N)")
              .filter(typed -> typed.matches("(?i)y|yes"))
              .isEmpty()) {
        return Optional.empty();
      }
      try {
        return Optional.of(
            file == null ? at.submit(form.name(), values) : at.upload(form.name(), values, file));
      } catch (RefusedException refusal) {
        List<String> blamed = refusal.blamedFields();
        toAsk = open.stream().filter(field -> blamed.contains(field.name())).toList();
        if (toAsk.isEmpty()) {
          throw refusal;
        }
        terminal.say(refusal.problem().detail());
      }
    }
  }

  /**
   * A remark, such as the reason for cancelling, goes on the line that confirms. So a script that
   * only confirms need not know of it.
   */
  private Optional<Resource> confirmWithRemark(Resource at, Form form, Property remark) {
    terminal.say(remark.prompt() + " (optional): type it after the y.");
    return terminal
        .ask(form.title() + "? (y/N)")
        .map(YES_AND_REMARK::matcher)
        .filter(Matcher::matches)
        .map(answer -> at.submit(form.name(), Map.of(remark.name(), answer.group(1).strip())));
  }

  private static boolean isRemark(Property field) {
    return !field.required() && field.values().isEmpty() && field.input().type().equals("textarea");
  }

  private Path file() {
    while (true) {
      Path file = Path.of(prompt.ask(FILE, false).orElseThrow().replace("\0", ""));
      if (Files.isRegularFile(file) && Files.isReadable(file)) {
        return file;
      }
      terminal.say("There is no readable file " + file + ".");
    }
  }
}
