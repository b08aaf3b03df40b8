package dev.frontdesk.kit.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One form of a resource, with the rule that offers and guards it.
 *
 * @param yields the resource types that it may answer with, if not the one that it belongs to
 * @param findsEqual whether it answers 200 with an equal item that exists, in place of making
 *     another
 */
public record Action<T>(
    String name,
    Message label,
    String meaning,
    Style style,
    List<Field<?>> fields,
    Rule<T> rule,
    FormDraft.Fitting<T> fitting,
    List<String> yields,
    boolean findsEqual) {

  public static final Field<String> VERSION =
      Field.optional(
          "version",
          Message.of("kit.action.field.version"),
          Values.text(20),
          "The version that the form was made for. If the resource has changed since, the answer is"
              + " 412.");

  /** How an action travels. */
  public enum Style {
    /** A PUT to the resource. Fields that are left out keep their values. */
    UPDATE,
    /** A POST below the resource that changes it. */
    CHANGE,
    /** A POST to a collection that makes an item. */
    CREATE,
    /** A POST below the resource that makes another. */
    ADD,
    /** A POST of a CSV file below the resource. Its fields go in the query. */
    UPLOAD,
    /** A POST of an image below the resource that changes it. */
    IMAGE,
    /** A POST to the resource's own URL, which answers as it sees fit. */
    STEP
  }

  public static <T> Action<T> update(Message label, List<Field<?>> fields, Rule<T> rule) {
    return of(
        "update",
        label,
        "Changes the resource. A field left out keeps its value; null or an empty string clears an"
            + " optional one.",
        Style.UPDATE,
        fields,
        rule);
  }

  public static <T> Action<T> create(
      Message label, String yields, List<Field<?>> fields, Rule<T> rule) {
    return Action.of("create", label, "Adds an item to the collection.", Style.CREATE, fields, rule)
        .yielding(yields);
  }

  public static <T> Action<T> change(String name, Message label, String meaning, Rule<T> rule) {
    return of(name, label, meaning, Style.CHANGE, List.of(), rule);
  }

  public static <T> Action<T> of(
      String name,
      Message label,
      String meaning,
      Style style,
      List<Field<?>> fields,
      Rule<T> rule) {
    return new Action<>(
        name, label, meaning, style, fields, rule, (view, subject, draft) -> {}, List.of(), false);
  }

  public Action<T> withFields(Field<?>... asked) {
    return new Action<>(
        name, label, meaning, style, List.of(asked), rule, fitting, yields, findsEqual);
  }

  public Action<T> fittedBy(FormDraft.Fitting<T> other) {
    return new Action<>(name, label, meaning, style, fields, rule, other, yields, findsEqual);
  }

  public Action<T> yielding(String... types) {
    return new Action<>(
        name, label, meaning, style, fields, rule, fitting, List.of(types), findsEqual);
  }

  /** For showing only: see {@link Rule#quietly}. */
  public Action<T> quietly() {
    return new Action<>(
        name, label, meaning, style, fields, Rule.quietly(rule), fitting, yields, findsEqual);
  }

  public Action<T> findingEqual() {
    return new Action<>(name, label, meaning, style, fields, rule, fitting, yields, true);
  }

  /** The rule's verdict, after the token's scope. */
  public Verdict verdict(Viewpoint view, T subject) {
    return view.caller().scope().covers(Scope.WRITE)
        ? rule.check(view, subject)
        : new Verdict.Forbidden(Messages.get("kit.action.needs-write-scope"));
  }

  public String title() {
    return label.text();
  }

  public String method() {
    return style == Style.UPDATE ? "PUT" : "POST";
  }

  String contentType() {
    return switch (style) {
      case UPLOAD -> Operation.CSV;
      case IMAGE -> Operation.IMAGE;
      case UPDATE, CHANGE, CREATE, ADD, STEP -> Form.JSON;
    };
  }

  /**
   * Whether the form carries the resource's version, so that it is refused once the resource has
   * changed.
   */
  public boolean checksVersion() {
    return style == Style.UPDATE || style == Style.CHANGE;
  }

  public String pathFrom(String resourcePath) {
    return switch (style) {
      case UPDATE, CREATE, STEP -> resourcePath;
      case CHANGE, ADD, UPLOAD, IMAGE -> resourcePath + "/" + name;
    };
  }

  Form form(
      Viewpoint view, T subject, String resourceUrl, ObjectNode present, @Nullable String version) {
    FormDraft draft = new FormDraft();
    if (version != null && checksVersion()) {
      draft.put(Property.hidden(VERSION.name(), version));
    }
    fields.forEach(
        field ->
            draft.put(
                style == Style.UPDATE
                    ? field.property(present.path(field.name()))
                    : field.property()));
    fitting.fit(view, subject, draft);
    return new Form(
        name, title(), method(), pathFrom(resourceUrl), contentType(), draft.properties());
  }
}
