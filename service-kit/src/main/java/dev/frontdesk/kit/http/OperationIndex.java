package dev.frontdesk.kit.http;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.kit.resource.Operation;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the operations at a path. */
final class OperationIndex {
  private final List<Route> routes;

  /** One path template. Its start is all that comes before the first variable. */
  private record Route(String start, Pattern pattern, List<Operation> operations) {}

  OperationIndex(List<Operation> operations) {
    // A brace sorts after every character of a literal segment, so literal paths are tried first.
    routes =
        operations.stream()
            .collect(Collectors.groupingBy(Operation::path, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                entry ->
                    new Route(
                        entry.getKey().split("\\{", 2)[0],
                        pattern(entry.getKey()),
                        entry.getValue()))
            .toList();
  }

  List<Operation> at(String path) {
    for (Route route : routes) {
      if (path.startsWith(route.start()) && route.pattern().matcher(path).matches()) {
        return route.operations();
      }
    }
    return List.of();
  }

  static String allow(List<Operation> operations) {
    Stream<String> methods =
        operations.stream()
            .map(Operation::method)
            .flatMap(method -> method.equals("GET") ? Stream.of("GET", "HEAD") : Stream.of(method));
    return Stream.concat(methods, Stream.of("OPTIONS")).collect(joining(", "));
  }

  private static Pattern pattern(String template) {
    return Pattern.compile(
        Stream.of(template.split("\\{\\w+}", -1)).map(Pattern::quote).collect(joining("[^/;]+"))
            + "/?");
  }
}
