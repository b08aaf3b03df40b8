package dev.frontdesk.acceptance.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.launcher.Service;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What holds at every path below the base, also for a request that never reaches a resource. */
class FhirProtocolTest {

  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final Fhir anyone = new Fhir(Frontdesk.anonymous());
  private final Fhir person = new Fhir(TestAccount.register().client());

  @Test
  void theValidatorFindsAnErrorWhereThereIsOne() {
    assertThat(FhirValidation.errors("{\"resourceType\": \"Slot\", \"status\": \"open\"}"))
        .isNotEmpty();
  }

  @Test
  void theRootsLinkLeadsToTheCapabilityStatementAlsoInABrowser() {
    RawAnswer answer =
        anyone.to(Fhir.base()).accept("text/html,application/xhtml+xml,*/*;q=0.8").send();

    assertThat(Fhir.expect(200, Fhir.valid(answer)).path("fhirVersion").asText())
        .isEqualTo("4.0.1");
  }

  @Test
  void everyRefusalIsAnOutcome() {
    byte[] large = new byte[65 * 1024];
    Map<RawRequest, String> refusals = new LinkedHashMap<>();
    refusals.put(anyone.to("Patient"), "401 login");
    refusals.put(anyone.to("Slot").header("Authorization", "Bearer nonsense"), "401 login");
    refusals.put(anyone.to("Patient").header("X-Access-Key", "fdk_unknown"), "401 login");
    refusals.put(person.to("Observation"), "404 not-supported");
    refusals.put(person.to("Appointment/$everything"), "404 not-supported");
    refusals.put(person.to("Appointment/1"), "404 not-found");
    refusals.put(
        person.to("Slot/" + "z".repeat(25) + "." + "z".repeat(25) + ".202713011000"),
        "404 not-found");
    refusals.put(person.to("Appointment/1").method("DELETE"), "405 not-supported");
    refusals.put(person.to("Appointment/$book"), "405 not-supported");
    refusals.put(person.to("metadata").accept("application/fhir+xml"), "406 not-supported");
    refusals.put(person.to("metadata?_format=xml"), "406 not-supported");
    refusals.put(person.to("Patient?name=" + "x".repeat(8001)), "400 too-costly");
    refusals.put(person.to("Slot?specialty=" + "x,".repeat(120) + "x"), "400 too-costly");
    refusals.put(person.to("Patient?name=%FF"), "400 structure");
    refusals.put(
        person.to("Patient").body("POST", "application/fhir+xml", new byte[1]),
        "415 not-supported");
    refusals.put(
        person.to("Patient").body("POST", Fhir.JSON, "{".getBytes(UTF_8)), "400 structure");
    refusals.put(person.writing("POST", "Patient", Fhir.appointment()), "400 structure");
    refusals.put(anyone.to("Slot/_search").body("POST", Fhir.JSON, large), "413 too-long");

    refusals.forEach(
        (request, expected) -> {
          RawAnswer answer = Fhir.valid(request.send());
          assertThat(Fhir.refusal(answer)).as(answer.body()).startsWith(expected);
          assertThat(answer.header("WWW-Authenticate").startsWith("Bearer"))
              .isEqualTo(answer.status() == 401);
        });
  }

  @Test
  void aRefusalIsInTheCallersLanguage() {
    assertThat(person.to("Patient?name=").header("Accept-Language", "de").send().body())
        .contains("Geben Sie einen Wert an.");
  }

  @Test
  void aRequestCountsOnceAgainstTheApisRateLimit() {
    routes.apply(table -> table.put("rateLimit", 3));

    List<RawAnswer> answers =
        Stream.generate(() -> person.to("Appointment?_include=Appointment:actor").send())
            .limit(4)
            .toList();

    assertThat(answers).map(RawAnswer::status).containsExactly(200, 200, 200, 429);
    assertThat(answers.get(3).header("Retry-After")).isNotEmpty();
    assertThat(Fhir.refusal(Fhir.valid(answers.get(3)))).isEqualTo("429 throttled rate-limited");
  }

  @Test
  void aRouteTableThatUsesThePathKeepsIt() {
    routes.apply(
        table ->
            RouteChanges.route(table, Service.SCHEDULING)
                .withArrayProperty("aliases")
                .add("/fhir"));

    assertThat(Frontdesk.anonymous().home().hasLink("fhir")).isFalse();
    assertThat(
            RawRequest.to(Frontdesk.url().resolve("/fhir/clinics"))
                .send()
                .document()
                .isCollection())
        .isTrue();
    assertThat(RawRequest.to(Frontdesk.url().resolve("/fhir/metadata")).send().code())
        .isEqualTo("not-found");
  }
}
