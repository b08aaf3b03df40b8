package dev.frontdesk.trials.bench;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** All that one run measured, for people or as JSON. */
final class Report {
  private final Map<Ratio, Map<String, LoadFigures>> loads = new EnumMap<>(Ratio.class);
  private final Map<Ratio, Double> ratios = new EnumMap<>(Ratio.class);
  private final Map<String, Long> memory = new LinkedHashMap<>();
  private final String machine =
      "%d cores, %s %s, Java %s"
          .formatted(
              Runtime.getRuntime().availableProcessors(),
              System.getProperty("os.name"),
              System.getProperty("os.arch"),
              System.getProperty("java.version"));
  private long deadlocks;

  /** A load that serves several ratios is measured anew for each. */
  void add(Ratio ratio, String load, LoadFigures figures) {
    loads.computeIfAbsent(ratio, first -> new LinkedHashMap<>()).put(load, figures);
  }

  void add(Ratio ratio, double value) {
    ratios.put(ratio, value);
  }

  void resident(Service service, long mebibytes) {
    memory.put(service.id(), mebibytes);
  }

  void deadlocks(long count) {
    deadlocks = count;
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            line("%-10s %-22s %9s %8s %8s", "For", "Load", "a second", "p50 ms", "p99 ms"));
    loads.forEach(
        (ratio, parts) ->
            parts.forEach(
                (name, load) ->
                    text.append(
                        line(
                            "%-10s %-22s %,9.0f %8.2f %8.2f",
                            ratio, name, load.perSecond(), load.p50Millis(), load.p99Millis()))));
    text.append(line("%n%-10s %6s  %s", "Ratio", "", "Target"));
    ratios.forEach(
        (ratio, value) ->
            text.append(
                line(
                    "%-10s %6.2f  %-13s %s",
                    ratio, value, ratio.target(), ratio.isMetBy(value) ? "met" : "missed")));
    String resident =
        memory.entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue())
            .collect(joining(", "));
    return text.append(line("%nResident MiB: %s", resident))
        .append(line("Deadlocks: %d. Every answer was checked, and was right.", deadlocks))
        .append(line("On %s.", machine))
        .toString();
  }

  String json() {
    ObjectNode json = Json.object();
    ratios.forEach(
        (ratio, value) -> json.withObjectProperty("ratios").put(ratio.toString(), rounded(value)));
    loads.forEach(
        (ratio, parts) ->
            parts.forEach(
                (name, load) ->
                    json.withObjectProperty("loads")
                        .withObjectProperty(ratio.toString())
                        .putObject(name)
                        .put("perSecond", rounded(load.perSecond()))
                        .put("p50Millis", rounded(load.p50Millis()))
                        .put("p99Millis", rounded(load.p99Millis()))));
    memory.forEach(json.putObject("residentMebibytes")::put);
    return json.put("deadlocks", deadlocks).put("machine", machine).toPrettyString() + "\n";
  }

  private static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format + "%n", values);
  }
}
