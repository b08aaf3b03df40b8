package dev.frontdesk.hypermedia.fields;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.hypermedia.Input;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of value that fields are made of, but for times, which {@link Times} has. */
public final class Values {
  private static final int MAX_EMAIL = 254;
  private static final int MAX_LIST = 200;
  private static final Pattern EMAIL =
      Pattern.compile("[^\\s@<>,;:\"()\\[\\]\\\\]+@[\\p{L}\\p{N}-]+(\\.[\\p{L}\\p{N}-]+)*");
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Values() {}

  /** One line of text. */
  public static ValueType<String> text(int maxLength) {
    return text("text", maxLength);
  }

  /** One line of text, entered as the given HAL-FORMS type. */
  public static ValueType<String> text(String inputType, int maxLength) {
    ValueType<String> base =
        ValueType.ofString(
            new Input(inputType, false, maxLength, null, null),
            text -> checked(text, maxLength, ""),
            text -> text);
    return new ValueType<>(
        base.input(),
        base.schema(),
        List::of,
        raw -> base.reader().apply(notBoolean(raw)),
        base.writer());
  }

  /** Text of several lines, which end in a line feed however they were sent. */
  public static ValueType<String> lines(int maxLength) {
    ValueType<String> base =
        ValueType.ofString(
            new Input("textarea", false, maxLength, null, null),
            text -> checked(text.replace("\r\n", "\n").replace('\r', '\n'), maxLength, "\n\t"),
            text -> text);
    return new ValueType<>(
        base.input(),
        base.schema(),
        List::of,
        raw -> base.reader().apply(notBoolean(raw)),
        base.writer());
  }

  /** Text that is taken exactly as it was typed, spaces and all. */
  public static ValueType<String> password(int maxLength) {
    ValueType<String> base = text("password", maxLength);
    return new ValueType<>(
        base.input(),
        base.schema(),
        List::of,
        raw -> checked(ValueType.scalar(raw), maxLength, ""),
        base.writer());
  }

  public static ValueType<String> email() {
    ValueType<String> typed = text("email", MAX_EMAIL);
    // An address that is copied from a page or a chat often brings an invisible mark along.
    return new ValueType<>(
            typed.input(),
            typed.schema(),
            List::of,
            typed.reader().andThen(text -> text.replaceAll("^\\p{Cf}+|\\p{Cf}+$", "")),
            typed.writer())
        .check(
            text -> EMAIL.matcher(text).matches(), Message.of("hypermedia.values.not-an-address"));
  }

  /** A colour, written as #rrggbb. */
  public static ValueType<String> colour() {
    return text(50)
        .check(
            text -> text.matches("#\\p{XDigit}{6}"), Message.of("hypermedia.values.not-a-colour"));
  }

  /** A language that Frontdesk speaks, by its code. A tag such as de-AT is taken too. */
  public static ValueType<Language> language() {
    ValueType<Language> listed =
        choice(Language.all(), language -> new Option(language.ownName(), language.code()));
    return new ValueType<>(
        listed.input(),
        listed.schema(),
        listed.choices(),
        raw ->
            Language.of(ValueType.scalar(raw).strip()).orElseGet(() -> listed.reader().apply(raw)),
        listed.writer());
  }

  public static ValueType<UUID> id() {
    return ValueType.ofString(
            Input.TEXT,
            text ->
                asId(text)
                    .orElseThrow(
                        () ->
                            new InvalidValueException(Messages.get("hypermedia.values.not-an-id"))),
            UUID::toString)
        .withFormat("uuid");
  }

  public static Optional<UUID> asId(String text) {
    return ID.matcher(text).matches() ? Optional.of(UUID.fromString(text)) : Optional.empty();
  }

  public static ValueType<Integer> number(int min, int max) {
    ObjectNode schema =
        Json.object().put("type", "integer").put("minimum", min).put("maximum", max);
    return new ValueType<>(
        new Input("number", false, null, min, max),
        schema,
        List::of,
        raw -> whole(ValueType.scalar(raw).strip(), min, max),
        IntNode::valueOf);
  }

  /** A place in a feed. */
  public static ValueType<Long> position() {
    ValueType<String> digits =
        text(18)
            .check(text -> text.matches("[0-9]+"), Message.of("hypermedia.values.not-a-position"));
    return ValueType.ofString(
        digits.input(),
        text -> Long.valueOf(digits.reader().apply(TextNode.valueOf(text))),
        String::valueOf);
  }

  public static ValueType<Boolean> flag() {
    return new ValueType<>(
        Input.TEXT,
        Json.object().put("type", "boolean"),
        () ->
            List.of(
                new Option(Messages.get("hypermedia.values.no"), "false"),
                new Option(Messages.get("hypermedia.values.yes"), "true")),
        raw ->
            switch (ValueType.scalar(raw).strip().toLowerCase(Locale.ROOT)) {
              case "true", "yes", "on", "1" -> true;
              case "false", "no", "off", "0" -> false;
              default ->
                  throw new InvalidValueException(Messages.get("hypermedia.values.not-a-flag"));
            },
        BooleanNode::valueOf);
  }

  /** One of an enum's constants, spelled in kebab-case and read in any letter case. */
  public static <E extends Enum<E> & Choice> ValueType<E> choice(Class<E> type) {
    return choice(
        List.of(type.getEnumConstants()),
        constant -> new Option(Messages.get(constant.promptKey()), word(constant)));
  }

  public static <T> ValueType<T> choice(List<T> choices, Function<T, Option> describe) {
    List<Option> options = choices.stream().map(describe).toList();
    ObjectNode schema = Json.object().put("type", "string");
    options.stream().map(Option::value).forEach(schema.putArray("enum")::add);
    Function<JsonNode, T> reader =
        raw -> {
          String text = ValueType.scalar(raw).strip();
          return choices.stream()
              .filter(choice -> describe.apply(choice).value().equalsIgnoreCase(text))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidValueException(
                          Messages.get(
                              "hypermedia.values.not-a-choice",
                              options.stream().map(Option::value).collect(joining(", ")))));
        };
    return new ValueType<>(
        Input.TEXT,
        schema,
        () -> choices.stream().map(describe).toList(),
        reader,
        choice -> TextNode.valueOf(describe.apply(choice).value()));
  }

  /** How the contract spells an enum constant. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Several values without repeats, sent as an array or as one text with commas between them. */
  public static <T> ValueType<List<T>> listOf(ValueType<T> element) {
    ObjectNode schema = Json.object().put("type", "array").set("items", element.schema());
    Function<JsonNode, List<T>> reader =
        raw -> {
          List<JsonNode> parts =
              raw.isArray()
                  ? raw.valueStream().toList()
                  : Stream.of(ValueType.scalar(raw).split(",", -1))
                      .<JsonNode>map(TextNode::valueOf)
                      .toList();
          if (parts.size() > MAX_LIST) {
            throw new InvalidValueException(Messages.get("hypermedia.values.too-many", MAX_LIST));
          }
          return parts.stream()
              .filter(part -> !Submission.isBlank(part))
              .map(element.reader())
              .distinct()
              .toList();
        };
    return new ValueType<>(
        new Input("text", true, null, null, null),
        schema,
        element.choices(),
        reader,
        values -> Json.array().addAll(values.stream().map(element.writer()).toList()));
  }

  /** A structure that only the server writes, with its JSON Schema. */
  public static <T> ValueType<T> written(ObjectNode schema, Function<T, JsonNode> writer) {
    return new ValueType<>(
        Input.TEXT,
        schema,
        List::of,
        raw -> {
          throw new InvalidValueException(Messages.get("hypermedia.values.read-only"));
        },
        writer);
  }

  /** A list that only the server writes, of objects that have the given fields. */
  public static <T> ValueType<List<T>> rows(List<Field<?>> columns, Function<T, JsonNode> writer) {
    ObjectNode schema = Json.object().put("type", "array");
    ObjectNode properties = schema.putObject("items").put("type", "object").putObject("properties");
    columns.forEach(column -> properties.set(column.name(), column.schema()));
    return written(schema, rows -> Json.array().addAll(rows.stream().map(writer).toList()));
  }

  private static JsonNode notBoolean(JsonNode raw) {
    if (raw.isBoolean()) {
      throw new InvalidValueException(Messages.get("hypermedia.values.not-text"));
    }
    return raw;
  }

  private static int whole(String text, int min, int max) {
    if (text.matches("[+-]?[0-9]{1,10}(\\.0+)?")) {
      long value = new BigDecimal(text).longValue();
      if (value >= min && value <= max) {
        return (int) value;
      }
    }
    throw new InvalidValueException(Messages.get("hypermedia.values.not-a-whole-number", min, max));
  }

  private static String checked(String text, int maxLength, String allowedControls) {
    if (text.codePointCount(0, text.length()) > maxLength) {
      throw new InvalidValueException(Messages.get("hypermedia.values.too-long", maxLength));
    }
    text.codePoints()
        .forEach(
            character -> {
              if (Character.isISOControl(character) && allowedControls.indexOf(character) < 0) {
                throw new InvalidValueException(
                    Messages.get(
                        "hypermedia.values.remove-control-character",
                        String.format(
                            Locale.ROOT, character == 0 ? "U+%04X (NUL)" : "U+%04X", character)));
              }
              if (Character.getType(character) == Character.SURROGATE) {
                throw new InvalidValueException(
                    Messages.get("hypermedia.values.remove-broken-character"));
              }
            });
    return text;
  }
}
