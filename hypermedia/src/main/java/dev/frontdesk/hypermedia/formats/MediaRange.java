package dev.frontdesk.hypermedia.formats;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A media type from a header, perhaps with wildcards. Parameters that cannot be read are left out.
 */
public record MediaRange(String name, Map<String, String> parameters) {

  public static MediaRange parse(String text) {
    String[] parts = text.split(";", -1);
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length == 2) {
        parameters.put(lowerCase(pair[0]), pair[1].strip().replace("\"", ""));
      }
    }
    return new MediaRange(lowerCase(parts[0]), parameters);
  }

  /**
   * Which of the offers the Accept header likes best: by q-value, then by how exactly it names it,
   * then the earlier offer.
   */
  public static Optional<String> best(@Nullable String accept, List<String> offers) {
    List<MediaRange> ranges =
        Stream.of((accept == null || accept.isBlank() ? "*/*" : accept).split(",", -1))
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
      return Double.parseDouble(parameters.getOrDefault("q", "1"));
    } catch (NumberFormatException e) {
      return 1;
    }
  }

  private static String lowerCase(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
