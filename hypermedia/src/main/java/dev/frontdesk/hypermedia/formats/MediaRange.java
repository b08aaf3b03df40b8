package dev.frontdesk.hypermedia.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A media type from a header, perhaps with wildcards. Parameters that cannot be read are left out.
 */
public record MediaRange(String name, Map<String, String> parameters) {

  private static final Pattern ESCAPED = Pattern.compile("(?s)\\\\(.)");

  public static MediaRange parse(String text) {
    List<String> parts = split(text, ';');
    Map<String, String> parameters = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      String[] pair = part.split("=", 2);
      if (pair.length == 2) {
        parameters.put(lowerCase(pair[0]), unquote(pair[1].strip()));
      }
    }
    return new MediaRange(lowerCase(parts.get(0)), parameters);
  }

  /**
   * Which of the offers the Accept header likes best: by q-value, then by how exactly it names it,
   * then the earlier offer.
   */
  public static Optional<String> best(@Nullable String accept, List<String> offers) {
    List<MediaRange> ranges =
        split(accept == null || accept.isBlank() ? "*/*" : accept, ',').stream()
            .map(MediaRange::parse)
            .toList();
    String best = null;
    double bestQuality = 0;
    int bestPrecision = 0;
    for (String offer : offers) {
      MediaRange range =
          Collections.max(ranges, Comparator.comparingInt(each -> each.precision(offer)));
      int precision = range.precision(offer);
      double quality = precision == 0 ? 0 : range.quality();
      if (quality > bestQuality
          || (quality > 0 && quality == bestQuality && precision > bestPrecision)) {
        best = offer;
        bestQuality = quality;
        bestPrecision = precision;
      }
    }
    return Optional.ofNullable(best);
  }

  private int precision(String type) {
    if (name.equals(type)) {
      return 3;
    }
    if (name.endsWith("/*") && type.startsWith(name.substring(0, name.length() - 1))) {
      return 2;
    }
    return name.equals("*/*") || name.equals("*") ? 1 : 0;
  }

  private double quality() {
    try {
      double quality = Double.parseDouble(parameters.getOrDefault("q", "1"));
      return Double.isNaN(quality) ? 1 : Math.min(quality, 1);
    } catch (NumberFormatException e) {
      return 1;
    }
  }

  /**
   * Passes over a parameter's quoted value. A quotation mark that is never closed quotes nothing.
   */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean canClose = true;
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == separator) {
        parts.add(text.substring(start, at));
        start = at + 1;
      } else if (canClose && text.startsWith("=\"", at)) {
        int closing = closingMark(text, at + 2);
        canClose = closing >= 0;
        at = Math.max(at, closing);
      }
      at++;
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static int closingMark(String text, int from) {
    for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at;
      }
    }
    return -1;
  }

  private static String unquote(String value) {
    return value.startsWith("\"") && closingMark(value, 1) == value.length() - 1
        ? ESCAPED.matcher(value.substring(1, value.length() - 1)).replaceAll("$1")
        : value.replace("\"", "");
  }

  private static String lowerCase(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
