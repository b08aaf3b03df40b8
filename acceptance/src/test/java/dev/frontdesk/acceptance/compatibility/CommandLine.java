package dev.frontdesk.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Command;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The commands and flags of the {@code frontdesk} script, as its own help gives them. */
final class CommandLine {
  private static final Map<String, String> UNWRAPPED =
      Map.of("JAVA_TOOL_OPTIONS", "-Dpicocli.usage.width=2000");
  private static final Pattern LISTED = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
  private static final Pattern IN_FOOTER = Pattern.compile("[:,] ([a-z][a-z-]*)(?=[,.])");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[a-z-]+)(\\[?=\\S+)?\\s+(.*)");
  private static final Pattern CHOICES = Pattern.compile("these: ([^.]+)\\.");

  private final SortedSet<String> facts = new TreeSet<>();

  private CommandLine() {}

  static Promises built() {
    String overview = printed(Command.start(UNWRAPPED, "--help"));
    List<MatchResult> names = new ArrayList<>(LISTED.matcher(overview).results().toList());
    IN_FOOTER.matcher(overview.substring(overview.indexOf("\n\n"))).results().forEach(names::add);
    Map<String, Command> running = new LinkedHashMap<>();
    names.forEach(
        name ->
            running.computeIfAbsent(
                name.group(1), command -> Command.start(UNWRAPPED, command, "--help")));
    return of(running.values().stream().map(CommandLine::printed).toList());
  }

  static Promises of(List<String> helps) {
    CommandLine line = new CommandLine();
    helps.forEach(line::addCommand);
    return new Promises(line.facts);
  }

  private static String printed(Command help) {
    assertThat(help.exitCode()).as("%s", help).isZero();
    return help.out();
  }

  private void addCommand(String help) {
    List<String> synopsis = List.of(help.lines().findFirst().orElseThrow().split(" "));
    String name = "frontdesk " + synopsis.get(2);
    facts.add(name);
    int argument = 0;
    for (String word : synopsis.subList(3, synopsis.size())) {
      String bare = word.replaceAll("^[\\[(]+|[\\[=\\])].*", "");
      String part = bare.startsWith("-") ? bare : "argument " + ++argument;
      if (!bare.startsWith("-")) {
        facts.add(name + " " + part);
      }
      if (!word.startsWith("[")) {
        facts.add(name + Promises.REQUIRES + part);
      }
      if (word.matches(".*\\.\\.\\.]?")) {
        facts.add(name + " " + part + " repeats");
      }
    }
    FLAG.matcher(help).results().forEach(flag -> addFlag(name, flag));
  }

  private void addFlag(String command, MatchResult flag) {
    String name = command + " " + flag.group(2);
    String value = flag.group(3);
    if (flag.group(1) != null) {
      facts.add(name + " is also " + flag.group(1));
    }
    if (value == null || value.startsWith("[")) {
      facts.add(name + " stands alone");
    }
    if (value != null) {
      facts.add(name + " takes a value");
    }
    if (value != null && value.contains("[,")) {
      facts.add(name + " takes a list");
    }
    CHOICES
        .matcher(flag.group(4))
        .results()
        .flatMap(choices -> Pattern.compile(", ").splitAsStream(choices.group(1)))
        .forEach(choice -> facts.add(name + " = " + choice));
  }
}
