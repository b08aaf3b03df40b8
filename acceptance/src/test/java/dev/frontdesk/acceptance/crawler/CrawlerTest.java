package dev.frontdesk.acceptance.crawler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks everything from the root. It names no resource, so one that is added is walked too. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CrawlerTest {
  private static final Set<Integer> FOR_LACK_OF_RIGHTS = Set.of(401, 403, 404);

  private final World world = new World();
  private final Map<Role, Crawl> crawls = new EnumMap<>(Role.class);

  @ParameterizedTest
  @EnumSource
  void inEveryFormatEachLinkLeadsToWhatIsDescribedWithTheSameForms(Role role) {
    Crawl model = crawl(role);
    Set<String> faults = new TreeSet<>(model.faults());
    for (Format format : List.of(Format.HAL, Format.JSON_API, Format.HTML)) {
      Crawl crawl = new Crawl(world, role, format);
      faults.addAll(crawl.faults());
      if (!crawl.seesDocuments()) {
        continue;
      }
      kinds(model).stream()
          .filter(kind -> !kinds(crawl).contains(kind))
          .forEach(kind -> faults.add(format + " does not reach " + kind));
      model
          .sheets()
          .forEach(
              (url, sheet) -> {
                Sheet other = crawl.sheets().get(url);
                sheet.forms().stream()
                    .filter(
                        form -> other != null && other.form(form.name(), form.target()).isEmpty())
                    .forEach(
                        form ->
                            faults.add(format + " lacks the form " + form.name() + " at " + url));
              });
    }

    assertThat(faults).isEmpty();
    assertThat(kinds(model)).hasSizeGreaterThan(10);
  }

  @Test
  void everyResourceEmbedsWhatItSaysAndRefusesWhatItDoesNotKnow() {
    Set<String> faults = new TreeSet<>();
    crawl(Role.ADMIN).sheets().values().stream()
        .filter(sheet -> sheet.url().getQuery() == null)
        .forEach(
            sheet ->
                faults.addAll(
                    QueryRules.breaches(
                        sheet, query -> fetch(Role.ADMIN, URI.create(sheet.url() + "?" + query)))));

    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFormThatIsNotOfferedChangesNothing(Role role) {
    Set<String> faults = new TreeSet<>();
    int tried = 0;
    for (Map.Entry<URI, Role> witnessed : witnesses().entrySet()) {
      URI url = witnessed.getKey();
      Document mine = fetch(role, url).document();
      List<Form> withheld =
          Contract.served().writes(url).stream()
              .filter(write -> mine.forms().values().stream().noneMatch(form -> same(form, write)))
              .toList();
      if (withheld.isEmpty()) {
        continue;
      }
      Document before = fetch(witnessed.getValue(), url).document();
      for (Form write : withheld) {
        Form form =
            before.forms().values().stream()
                .filter(each -> same(each, write))
                .findFirst()
                .orElse(write);
        Map<String, List<String>> values = Filling.held(form);
        values.putAll(Filling.madeUp(form, world));
        RawAnswer answer =
            Crawl.by(world.as(role), Filling.request(form, values, Format.HAL_FORMS)).send();
        faults.addAll(Contract.served().breaches(form.method(), URI.create(form.target()), answer));
        if (!isRefusal(answer, mine, form)) {
          faults.add(
              form.method()
                  + " "
                  + form.target()
                  + " was not offered, but got "
                  + answer.status()
                  + " "
                  + answer.code());
        }
        tried++;
      }
      if (before.text("id").isPresent()
          && !fetch(witnessed.getValue(), url).document().equals(before)) {
        faults.add(url + " was changed by " + withheld.stream().map(Form::name).toList());
      }
    }

    assertThat(faults).isEmpty();
    assertThat(tried).isGreaterThan(10);
  }

  /**
   * What the state rules out is a conflict or a harmless repeat. All else is a matter of rights.
   */
  private static boolean isRefusal(RawAnswer answer, Document seen, Form form) {
    boolean byState = seen.unavailable().containsKey(form.name());
    return FOR_LACK_OF_RIGHTS.contains(answer.status())
        || (byState && Set.of(200, 409).contains(answer.status()));
  }

  /** This world's resources, each with the most powerful role that reached it. */
  private Map<URI, Role> witnesses() {
    Map<URI, Role> witnesses = new LinkedHashMap<>();
    for (Role role : List.of(Role.PATIENT, Role.STAFF, Role.ADMIN)) {
      crawl(role)
          .sheets()
          .forEach(
              (url, sheet) -> {
                Document document = sheet.answer().document();
                if (url.getQuery() == null
                    && world.owns(url.toString())
                    && document.self().href().equals(url.toString())) {
                  witnesses.put(url, role);
                }
              });
    }
    return witnesses;
  }

  private static boolean same(Form one, Form other) {
    return one.method().equals(other.method()) && one.target().equals(other.target());
  }

  private static Set<String> kinds(Crawl crawl) {
    return crawl.sheets().keySet().stream()
        .flatMap(url -> Contract.served().template(url).stream())
        .collect(Collectors.toSet());
  }

  private RawAnswer fetch(Role role, URI url) {
    return Crawl.by(world.as(role), RawRequest.to(url)).send();
  }

  private Crawl crawl(Role role) {
    return crawls.computeIfAbsent(role, each -> new Crawl(world, each, Format.HAL_FORMS));
  }
}
