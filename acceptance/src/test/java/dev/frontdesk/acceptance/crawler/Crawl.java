package dev.frontdesk.acceptance.crawler;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * All that one caller reaches from the root in one format, and what was wrong on the way. It is
 * bounded: of the URLs that differ only in their ids, it takes a few.
 */
final class Crawl {
  private static final int OWN_OF_A_KIND = 10;
  private static final int OTHERS_OF_A_KIND = 1;
  private static final int MAX_REDIRECTS = 4;

  /** A few requests run ahead, so that the services work while an answer is being checked. */
  private static final int REQUESTS_AT_ONCE = 3;

  private static final Set<String> PAGING = Set.of("next", "prev", "first", "last");

  private final World world;
  private final Role role;
  private final FrontdeskClient caller;
  private final Format format;
  private final Map<URI, Sheet> sheets = new LinkedHashMap<>();
  private final Set<String> faults = new TreeSet<>();
  private final Set<URI> seen = new HashSet<>();
  private final Map<String, Integer> taken = new HashMap<>();
  private final Deque<Step> ahead = new ArrayDeque<>();

  private final ExecutorService fetchers = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);

  private record Step(URI from, Sheet.Lead link, CompletableFuture<Arrival> arrival) {}

  /** Where a link leads after its redirects, and what is answered there. */
  private record Arrival(URI url, RawAnswer answer) {}

  Crawl(World world, Role role, Format format) {
    this.world = world;
    this.role = role;
    this.caller = world.as(role);
    this.format = format;
    try {
      consider(
          Frontdesk.url(), new Sheet.Lead("home", Frontdesk.url().resolve("/").toString(), ""));
      while (!ahead.isEmpty()) {
        visit(ahead.remove());
      }
    } finally {
      fetchers.shutdownNow();
    }
  }

  Map<URI, Sheet> sheets() {
    return sheets;
  }

  Set<String> faults() {
    return faults;
  }

  /**
   * HTML without a token is the site for people, which picks what it shows. Only its links are
   * checked.
   */
  boolean seesDocuments() {
    return format != Format.HTML || role != Role.STRANGER;
  }

  static RawRequest by(FrontdeskClient caller, RawRequest request) {
    return caller.accessToken().isPresent() ? request.as(caller) : request;
  }

  private void consider(URI from, Sheet.Lead link) {
    if (!link.href().startsWith(Frontdesk.url().resolve("/").toString())) {
      faults.add(from + ": " + link + " is not an absolute URL of this system");
      return;
    }
    URI url = URI.create(link.href().replaceAll("\\{[^}]*}|#.*", ""));
    if (!seen.contains(url) && takes(link, url)) {
      seen.add(url);
      ahead.add(
          new Step(
              from, link, CompletableFuture.supplyAsync(() -> follow(url, link.type()), fetchers)));
    }
  }

  private boolean takes(Sheet.Lead link, URI url) {
    boolean paging = PAGING.contains(link.relation());
    boolean own = world.owns(url.toString());
    String kind =
        (paging ? link.relation() : "")
            + own
            + Contract.served().template(url).orElse(url.getPath())
            + requireNonNullElse(url.getRawQuery(), "").replaceAll("=[^&]*", "");
    return taken.merge(kind, 1, Integer::sum)
        <= (own && !paging ? OWN_OF_A_KIND : OTHERS_OF_A_KIND);
  }

  private Arrival follow(URI link, String type) {
    URI url = link;
    RawAnswer answer = fetch(url, type);
    for (int hop = 0;
        hop < MAX_REDIRECTS && answer.status() / 100 == 3 && leadsHere(url, answer);
        hop++) {
      url = url.resolve(answer.header("Location"));
      answer = fetch(url, type);
    }
    return new Arrival(url, answer);
  }

  private void visit(Step step) {
    String type = step.link().type();
    Arrival arrival = step.arrival().join();
    URI url = arrival.url();
    RawAnswer answer = arrival.answer();
    if (type.isEmpty() || Contract.served().template(url).isPresent()) {
      faults.addAll(Contract.served().breaches("GET", url, answer));
    }
    if (answer.status() != 200) {
      if (!isRefusedOnPurpose(url, answer)) {
        faults.add("dead link %s from %s: %d".formatted(step.link(), step.from(), answer.status()));
      }
    } else if (!answer
        .header("Content-Type")
        .startsWith(type.isEmpty() ? format.mediaType() : type.replace("/*", "/"))) {
      faults.add(step.link() + " is served as " + answer.header("Content-Type"));
    } else if (type.isEmpty()) {
      read(Sheet.read(url, format, answer));
    }
  }

  private void read(Sheet sheet) {
    sheets.put(sheet.url(), sheet);
    if (seesDocuments()) {
      faults.addAll(DocumentRules.breaches(sheet, format));
    }
    sheet.links().forEach(link -> consider(sheet.url(), link));
    sheet.forms().stream()
        .filter(form -> !form.writes())
        .forEach(
            form ->
                consider(
                    sheet.url(),
                    new Sheet.Lead(
                        form.name(),
                        form.target() + "?" + Filling.encoded(Filling.held(form)),
                        "")));
  }

  /** A 2xx without the form would look like a booking, so those who cannot book are refused. */
  private boolean isRefusedOnPurpose(URI url, RawAnswer answer) {
    return !role.mayBook()
        && url.getPath().equals("/start-booking")
        && answer.status() == (role == Role.STRANGER ? 401 : 403);
  }

  private static boolean leadsHere(URI url, RawAnswer answer) {
    return url.getAuthority().equals(url.resolve(answer.header("Location")).getAuthority());
  }

  private RawAnswer fetch(URI url, String type) {
    RawRequest request = RawRequest.to(url).accept(type.isEmpty() ? format.mediaType() : type);
    // A stream has no end to wait for, and the operator's files hold every other test's records.
    boolean unbounded =
        type.equals("text/event-stream") || (role == Role.OPERATOR && type.equals("text/csv"));
    return by(caller, unbounded ? request.method("HEAD") : request).send();
  }
}
