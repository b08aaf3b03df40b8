package dev.frontdesk.acceptance.routing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.client.TokenEndpoint;
import dev.frontdesk.launcher.RoutesFile;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovesTest {
  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final String prefix = "/" + Frontdesk.unique("to");
  private final String origin = Frontdesk.url().toString();

  @Test
  void everyLinkFollowsAMoveAndWhatWasBegunGoesOn() {
    TestClinic clinic = TestClinic.open();
    Resource doctor = clinic.doctor("09:00", "12:00");
    List<Resource> patients = List.of(clinic.patient(), clinic.patient());
    Resource booking = clinic.book(patients.get(0), doctor, clinic.at("09:00"));
    Resource moving = booking.follow("reschedule");
    Resource step =
        clinic
            .staff()
            .home()
            .follow("start-booking")
            .submit(Question.FORM, Map.of("patient", patients.get(1).id(), "doctor", doctor.id()));
    Resource page = clinic.staff().home().follow("patients").submit("search", Map.of("limit", 1));

    routes.moveAllBelow(prefix);

    assertThat(moving.submit(Question.FORM, Map.of("slot", clinic.at("10:00"))).text("start"))
        .contains("T10:00");
    assertThat(step.submit(Question.FORM, Map.of("slot", clinic.at("11:00"))).status())
        .isEqualTo(201);
    assertThat(page.items().map(Resource::id))
        .containsExactlyInAnyOrder(patients.get(0).id(), patients.get(1).id());
    Resource embedding = clinic.staff().get(URI.create(booking.url() + "?embed=doctor"));
    assertThat(embedding.embedded("doctor")).hasSize(1);
    for (Resource document :
        List.of(embedding, doctor.reload(), clinic.staff().home().follow("my-account"))) {
      assertThat(
              Stream.concat(
                  document.json().findValuesAsText("href").stream(),
                  document.json().findValuesAsText("target").stream()))
          .allMatch(url -> url.matches(origin + "(/|/start-booking.*|" + prefix + "/.*)"));
    }
  }

  @Test
  void aFormerMountAnswers308WithPathAndQueryEvenIfItWasNotListed() {
    String before = Frontdesk.anonymous().home().link("clinics").href() + "?limit=1&x=a%2Bb";

    routes.apply(table -> RouteChanges.route(table, Service.SCHEDULING).put("mount", prefix));

    RawAnswer answer = RawRequest.to(URI.create(before)).method("POST").send();
    assertThat(answer.status()).isEqualTo(308);
    assertThat(answer.header("Location"))
        .isEqualTo(before.replace(Service.SCHEDULING.mount(), prefix));
  }

  @Test
  void afterAMoveToAnotherOriginOldUrlsAreServedAndPagesStay() {
    URI before = Frontdesk.anonymous().home().follow("clinics").url();
    String elsewhere = origin.replace("localhost", "127.0.0.1") + prefix;

    routes.apply(
        table ->
            RouteChanges.route(table, Service.SCHEDULING)
                .put("mount", prefix)
                .put("publicUrl", elsewhere));

    RawAnswer answer = RawRequest.to(before).send();
    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.document().self().href()).startsWith(elsewhere);
    assertThat(Frontdesk.anonymous().home().follow("clinics").url().toString())
        .startsWith(elsewhere);
    for (URI page : List.of(before, Frontdesk.url())) {
      assertThat(RawRequest.to(page).accept("text/html").send().body())
          .contains(origin + prefix)
          .doesNotContain(elsewhere);
    }
  }

  @Test
  void aBadTableIsRefusedAndTheLastGoodOneStays() throws IOException {
    routes.moveAllBelow(prefix);
    RoutesFile file = Frontdesk.system().routes();
    ObjectNode bad = file.read();
    RouteChanges.route(bad, Service.BOOKING).put("mount", "no slash");

    Files.writeString(file.path(), bad.toString());

    TestClinic.eventually(
        () -> assertThat(file.gatewayReport()).contains("services.booking.mount must be a path"));
    assertThat(Frontdesk.system().replicas(Service.GATEWAY).get(0).process().log())
        .content()
        .contains("the last good one stays: services.booking.mount");
    assertThat(Frontdesk.operator().home().follow("bookings").url().getPath()).startsWith(prefix);
  }

  @Test
  void whileUrlsAreShuffledTheUsualOnesAndOldOnesAreGone() {
    URI usual = Frontdesk.anonymous().home().follow("clinics").url();
    routes.apply(table -> table.put("shuffleSeconds", 1));
    URI shuffled = URI.create(Frontdesk.anonymous().home().link("clinics").href());
    assertThat(shuffled).isNotEqualTo(usual);

    for (URI url : List.of(usual, shuffled)) {
      TestClinic.eventually(
          () -> {
            RawAnswer answer = RawRequest.to(url).send();
            assertThat(answer.status()).isEqualTo(410);
            assertThat(answer.json().at("/_links/home/href").asText()).isEqualTo(origin + "/");
          });
    }
  }

  @Test
  void aClientFindsTheTokenEndpointAgainWhenItIsGone() {
    TestAccount account = TestAccount.register();
    TokenEndpoint endpoint = Frontdesk.anonymous().tokenEndpoint();

    routes.apply(table -> table.put("shuffleSeconds", 3600));

    assertThat(endpoint.password(account.username(), account.password()).accessToken())
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/_index", "/desk/_index", "/desk/_description/", "/_services/scheduling/clinics"})
  void whatIsForTheServicesIsNotServedToClients(String path) {
    assertThat(RawRequest.to(URI.create(origin + path)).send().status()).isEqualTo(404);
  }

  @Test
  void openApiHasOnlyTheNewPathsAndANewTagAfterAMove() {
    URI url = URI.create(Frontdesk.anonymous().home().link("service-desc").href());
    RawAnswer before = RawRequest.to(url).send();
    RawRequest unlessChanged = RawRequest.to(url).header("If-None-Match", before.header("ETag"));
    assertThat(unlessChanged.send().status()).isEqualTo(304);

    routes.moveAllBelow(prefix);

    RawAnswer after = unlessChanged.send();
    assertThat(after.status()).isEqualTo(200);
    assertThat(after.json().path("paths").propertyStream().map(Map.Entry::getKey))
        .hasSize(before.json().path("paths").size())
        .anyMatch(path -> path.startsWith(prefix + Service.BOOKING.mount()))
        .noneMatch(path -> path.startsWith(Service.BOOKING.mount() + "/"));
  }
}
