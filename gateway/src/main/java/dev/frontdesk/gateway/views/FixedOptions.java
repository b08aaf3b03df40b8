package dev.frontdesk.gateway.views;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Countries;
import java.text.Collator;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Options for the fields that the API takes as codes, so that nobody has to know one. */
public final class FixedOptions {
  /** Far enough apart to tell by eye. Text never stands on them, so they suit both schemes. */
  private static final List<Map.Entry<String, String>> COLOURS =
      List.of(
          Map.entry("blue", "#2f7ed8"),
          Map.entry("orange", "#e8833a"),
          Map.entry("purple", "#9a5fd0"),
          Map.entry("green", "#3a9e5c"),
          Map.entry("pink", "#dd5c9e"),
          Map.entry("yellow", "#d4b106"),
          Map.entry("teal", "#1aa6b0"),
          Map.entry("brown", "#96684a"));

  private FixedOptions() {}

  /** The colour of a visit type that has none of its own, by its place among the clinic's. */
  public static String colour(int place) {
    return COLOURS.get(place % COLOURS.size()).getValue();
  }

  static List<Option> colours() {
    return COLOURS.stream()
        .map(colour -> new Option(PageMessages.of("colour", colour.getKey()), colour.getValue()))
        .toList();
  }

  static List<Option> countries() {
    Locale language = PageMessages.locale();
    return Countries.CODES.stream()
        .map(
            code ->
                new Option(
                    new Locale.Builder().setRegion(code).build().getDisplayCountry(language), code))
        .sorted(Comparator.comparing(Option::prompt, Collator.getInstance(language)))
        .toList();
  }

  static List<Option> zones(Property property) {
    return Stream.concat(
            property.values().stream(),
            ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.equals("UTC") || id.matches("(?!Etc|SystemV)\\w+/.*")))
        .distinct()
        .sorted()
        .map(id -> new Option(id.replace('_', ' '), id))
        .toList();
  }
}
