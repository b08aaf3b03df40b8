package dev.frontdesk.acceptance.crawler;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Submits for real each kind of form that a role is offered, in a clinic that is then thrown away.
 */
class OfferedFormsTest {
  private static final List<Format> FORMATS =
      List.of(Format.HAL_FORMS, Format.HAL, Format.JSON_API, Format.HTML);

  /** Made-up values may be wrong, or in the way of something. Nothing else is an excuse. */
  private static final Set<Integer> FAIR = Set.of(200, 201, 202, 303, 400, 409, 422);

  private static final int RETRIES = 3;

  private final World world = new World();
  private final Set<String> faults = new TreeSet<>();

  private record Offer(URI at, Form form) {}

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OTHER_CLINICS_ADMIN")
  void noneIsRefusedForLackOfRightsAndNoLinkDiesOfIt(Role role) {

    Map<String, List<Offer>> kinds = offers(new Crawl(world, role, Format.HAL_FORMS));
    Set<String> submitted = new HashSet<>();
    // Some forms can be used only once, so each role starts with another format.
    List<Format> formats = new ArrayList<>(FORMATS);
    Collections.rotate(formats, List.of(Role.values()).indexOf(role));
    for (Format format : formats) {
      kinds.forEach(
          (kind, offers) -> {
            if (offers.stream().anyMatch(offer -> submitIfStillOffered(offer, role, format))) {
              submitted.add(kind);
            }
          });
    }
    awaitLostRights();
    faults.addAll(new Crawl(world, Role.OPERATOR, formats.get(0)).faults());
    assertThat(faults).isEmpty();
    assertThat(submitted).hasSizeGreaterThanOrEqualTo(kinds.size() * 2 / 3);
  }

  /**
   * A new password or role ends its holder's calendar URLs and webhooks a moment later, which must
   * not happen under the crawl. Identity forgets a change only once booking has marked the rights
   * as due.
   */
  private static void awaitLostRights() {
    eventually(
        () ->
            assertThat(Frontdesk.count(Service.IDENTITY, "select count(*) from rights_change"))
                .isZero());
    eventually(
        () ->
            assertThat(
                    Frontdesk.count(
                        Service.BOOKING,
                        "select count(*) from maker_right where check_at <= now()"))
                .isZero());
  }

  /** By kind, the deepest first: a form near the root can take away the right to the others. */
  private Map<String, List<Offer>> offers(Crawl crawl) {
    List<Sheet> sheets = new ArrayList<>(crawl.sheets().values());
    Collections.reverse(sheets);
    Map<String, List<Offer>> kinds = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      for (Form form : sheet.forms()) {
        if (form.writes() && world.owns(sheet.url() + " " + form.target())) {
          kinds
              .computeIfAbsent(
                  form.method() + " " + World.ID.matcher(form.target()).replaceAll("{id}"),
                  kind -> new ArrayList<>())
              .add(new Offer(sheet.url(), form));
        }
      }
    }
    return kinds;
  }

  private boolean submitIfStillOffered(Offer offer, Role role, Format format) {
    Optional<RawAnswer> answer = submit(offer, role, format);
    if (answer.isPresent() && answer.get().status() == 401) {
      answer = world.signInAgain(role) ? submit(offer, role, format) : Optional.empty();
    }
    // An earlier change to a schedule can reach a booking between the GET and the POST.
    for (int retry = 0;
        retry < RETRIES && answer.isPresent() && answer.get().status() == 412;
        retry++) {
      answer = submit(offer, role, format);
    }
    Form form = offer.form();
    answer.ifPresent(
        got -> {
          faults.addAll(Contract.served().breaches(form.method(), URI.create(form.target()), got));
          if (!FAIR.contains(got.status())) {
            faults.add(
                "%s at %s in %s got %d: %.300s"
                    .formatted(form.name(), offer.at(), format, got.status(), got.body()));
          }
        });
    return answer.isPresent();
  }

  /** Whatever creates something must be safe to repeat. */
  private RawAnswer sendSafely(RawRequest request, Offer offer) {
    RawAnswer answer = request.header("Idempotency-Key", UUID.randomUUID().toString()).send();
    if (answer.status() == 201 || answer.status() == 202) {
      RawAnswer again = request.send();
      if (answer.header("Location").isEmpty()
          || !again.header("Location").equals(answer.header("Location"))) {
        faults.add(
            "%s at %s, repeated with its key, got %d at another Location"
                .formatted(offer.form().name(), offer.at(), again.status()));
      }
    }
    return answer;
  }

  private Optional<RawAnswer> submit(Offer offer, Role role, Format format) {
    RawAnswer now =
        Crawl.by(world.as(role), RawRequest.to(offer.at()).accept(format.mediaType())).send();
    if (now.status() != 200) {
      return Optional.empty();
    }
    return Sheet.read(offer.at(), format, now)
        .form(offer.form().name(), offer.form().target())
        .map(
            form -> {
              Map<String, List<String>> values = Filling.held(form);
              Filling.madeUp(offer.form(), world).forEach(values::putIfAbsent);
              return sendSafely(
                  Crawl.by(world.as(role), Filling.request(form, values, format)), offer);
            });
  }
}
