package dev.frontdesk.client.cli;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.NotOfferedException;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.UnexpectedAnswerException;
import dev.frontdesk.hypermedia.Link;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "browse",
    sortOptions = false,
    description = "Show any document, follow its links and fill its forms.")
final class BrowseCommand implements Runnable {
  private static final String PROMPT = "Number or name, b back, r reload, j JSON, q quit";
  private static final Pattern VARIABLES = Pattern.compile("\\{[?&]?([^}]*)}");

  private final Terminal terminal;
  private final Deque<Resource> trail = new ArrayDeque<>();

  @Parameters(
      paramLabel = "RELATION",
      description =
          "Links to follow first, from the root, as in `browse doctors item`. The first may be a"
              + " URL.")
  List<String> path = new ArrayList<>();

  @Mixin ServerOptions server = new ServerOptions();

  BrowseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    FrontdeskClient client = server.signedInIfPossible(terminal);
    trail.push(client.home());
    for (String step : path) {
      trail.push(
          step.matches("https?://.*") ? client.get(url(step)) : trail.element().follow(step));
    }
    Resource shown = null;
    while (true) {
      DocumentPrinter screen = DocumentPrinter.of(trail.element());
      if (!screen.resource().equals(shown)) {
        // With --json, standard output holds nothing but the last document.
        screen.print(server.json ? terminal::say : terminal::result);
        shown = screen.resource();
      }
      String typed = terminal.ask(PROMPT).orElse("q");
      if (typed.equals("q")) {
        break;
      }
      try {
        act(screen, typed);
      } catch (RefusedException | NotOfferedException | UnexpectedAnswerException e) {
        if (e instanceof RefusedException refusal) {
          SeriesDates.in(refusal.wayOn()).clashes().forEach(terminal::say);
        }
        terminal.say(String.valueOf(e.getMessage()));
      }
    }
    if (server.json) {
      terminal.result(trail.element().json());
    }
  }

  private void act(DocumentPrinter screen, String typed) {
    switch (typed) {
      case "" -> {}
      case "b" -> {
        if (trail.size() > 1) {
          trail.pop();
        }
        reload();
      }
      case "r" -> reload();
      case "j" -> terminal.result(screen.resource().json());
      default ->
          screen
              .choice(typed)
              .ifPresentOrElse(
                  choice -> take(screen.resource(), choice).ifPresent(trail::push),
                  () -> terminal.say("There is no link or form \"" + typed + "\" here."));
    }
  }

  /** What was shown before may have changed since, by a form that was sent from it. */
  private void reload() {
    Resource fresh = trail.element().reload();
    trail.pop();
    trail.push(fresh);
  }

  private Optional<Resource> take(Resource at, DocumentPrinter.Choice choice) {
    if (choice.form() != null) {
      return new FormFiller(terminal).fill(at, choice.form());
    }
    Link link = requireNonNull(choice.link());
    if (link.type() != null && !link.type().endsWith("json")) {
      terminal.say("This is " + link.type() + " and not a document: " + link.href());
      return Optional.empty();
    }
    Map<String, String> variables = new HashMap<>();
    VARIABLES
        .matcher(link.href())
        .results()
        .flatMap(match -> Stream.of(match.group(1).split(",", -1)))
        .forEach(
            name ->
                terminal
                    .ask(name + " (optional)")
                    .filter(value -> !value.isEmpty())
                    .ifPresent(value -> variables.put(name, value)));
    return Optional.of(at.follow(link, variables));
  }

  private static URI url(String text) {
    try {
      return URI.create(text);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(ExitCode.USAGE, "\"" + text + "\" is not a URL.");
    }
  }
}
