package dev.frontdesk.acceptance.compatibility;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What others can rely on, as facts of one line each, so that a change of type or status is the
 * loss of a fact.
 */
record Promises(SortedSet<String> facts) {
  /** Marks a duty of the user's. A duty may go, but what was there before may not gain one. */
  static final String REQUIRES = " requires ";

  static Promises parse(String text) {
    return new Promises(
        new TreeSet<>(
            text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList()));
  }

  /** What would break a program that was written for these promises. */
  List<String> brokenBy(Promises later) {
    Stream<String> lost =
        facts.stream()
            .filter(fact -> !fact.contains(REQUIRES) && !later.facts.contains(fact))
            .map(fact -> "Gone or changed: " + fact);
    Stream<String> demanded =
        later.facts.stream()
            .filter(
                fact ->
                    fact.contains(REQUIRES)
                        && !facts.contains(fact)
                        && facts.contains(fact.substring(0, fact.indexOf(REQUIRES))))
            .map(fact -> "Newly required: " + fact);
    return Stream.concat(lost, demanded).toList();
  }
}
