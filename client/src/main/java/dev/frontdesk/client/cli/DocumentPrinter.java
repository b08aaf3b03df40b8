package dev.frontdesk.client.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Any document as lines of text: its fields, then its links and forms with a number each. */
record DocumentPrinter(Resource resource, List<Choice> choices) {

  /** A link or a form. Exactly one of the two is set. */
  record Choice(String name, @Nullable Link link, @Nullable Form form) {}

  static DocumentPrinter of(Resource resource) {
    List<Choice> choices = new ArrayList<>();
    resource
        .document()
        .links()
        .forEach(
            (relation, related) -> {
              if (!relation.equals(Document.SELF)) {
                related.all().forEach(link -> choices.add(new Choice(relation, link, null)));
              }
            });
    resource.document().forms().forEach((name, form) -> choices.add(new Choice(name, null, form)));
    return new DocumentPrinter(resource, choices);
  }

  /** The choice with this number, or the first with this name. */
  Optional<Choice> choice(String typed) {
    if (typed.matches("\\d{1,4}")) {
      int number = Integer.parseInt(typed);
      return number >= 1 && number <= choices.size()
          ? Optional.of(choices.get(number - 1))
          : Optional.empty();
    }
    return choices.stream().filter(choice -> choice.name().equals(typed)).findFirst();
  }

  void print(Consumer<String> line) {
    Document document = resource.document();
    line.accept("");
    document
        .link(Document.SELF)
        .ifPresent(self -> line.accept(self.title() + "  <" + self.href() + ">"));
    document
        .fields()
        .forEachEntry(
            (name, value) -> {
              if (value.isArray() && value.path(0).isObject()) {
                line.accept("  " + name + ":");
                value.forEach(row -> line.accept("    " + text(row)));
              } else if (!text(value).isEmpty()) {
                line.accept("  " + name + ": " + text(value));
              }
            });
    for (int index = 0; index < choices.size(); index++) {
      Choice choice = choices.get(index);
      String title =
          choice.form() != null
              ? choice.form().title() + "..."
              : requireNonNull(choice.link()).title();
      line.accept("%4d  %s (%s)".formatted(index + 1, title, choice.name()));
    }
    document
        .unavailable()
        .forEach(
            (name, withheld) ->
                line.accept("   -  %s: %s".formatted(withheld.title(), withheld.reason())));
  }

  private static String text(JsonNode value) {
    if (value.isObject()) {
      return value
          .propertyStream()
          .map(member -> member.getKey() + " " + text(member.getValue()))
          .collect(joining(", "));
    }
    return value.isArray()
        ? value.valueStream().map(DocumentPrinter::text).collect(joining(", "))
        : value.asText("");
  }
}
