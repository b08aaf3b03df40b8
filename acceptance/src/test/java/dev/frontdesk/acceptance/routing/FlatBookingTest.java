package dev.frontdesk.acceptance.routing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The one resource that is reached by its URL. */
class FlatBookingTest {
  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final TestClinic clinic = TestClinic.open();
  private final String reference = Frontdesk.unique("dr");
  private final Resource doctor = clinic.doctor("09:00", "12:00", Map.of("reference", reference));
  private final String patient = clinic.patient().text("reference");

  @Test
  void anyoneListsFreeStartsAndIsToldTheWayForward() {
    RawAnswer answer =
        RawRequest.to(url("?intendedDoctor=" + reference + "&limit=2&from=" + clinic.day())).send();

    assertThat(answer.json().path("slots").findValuesAsText("start"))
        .map(OffsetDateTime::parse)
        .containsExactly(clinic.at("09:00"), clinic.at("09:15"));
    assertThat(
            Frontdesk.anonymous()
                .get(URI.create(answer.document().link("next").orElseThrow().href()))
                .json()
                .at("/slots/0/start")
                .asText())
        .contains("T09:30");
    assertThat(answer.header("Deprecation")).matches("@\\d+");
    assertThat(answer.header("Link"))
        .contains("<" + Frontdesk.url() + "/start-booking>; rel=\"successor-version\"");
    Matcher page = Pattern.compile("<([^>]*)>; rel=\"deprecation\"").matcher(answer.header("Link"));
    assertThat(page.find()).isTrue();
    assertThat(
            Frontdesk.anonymous()
                .get(URI.create(page.group(1)))
                .json()
                .at("/deprecations/0/advice")
                .asText())
        .contains("start-booking");
    assertThat(RawRequest.to(url("")).send().code()).isEqualTo("invalid-query");
  }

  @Test
  void itBooksAtOnceInItsFlatShapeAndCountsWhoDid() {
    routes.apply(table -> table.put("respondAsync", true).put("shuffleSeconds", 3600));

    RawAnswer answer = post(patient, reference, "09:00").as(clinic.staff()).send();

    assertThat(answer.status()).isEqualTo(201);
    assertThat(
            Stream.of("username", "intendedDoctor", "booking")
                .map(field -> answer.json().path(field).asText()))
        .containsExactly(patient, reference, "A cough");
    assertThat(OffsetDateTime.parse(answer.json().path("dateTime").asText()))
        .isEqualTo(clinic.at("09:00"));
    Resource flat = clinic.staff().get(URI.create(answer.header("Location")));
    assertThat(flat.follow("booking").follow("doctor").id()).isEqualTo(doctor.id());
    assertThat(flat.follow("start-booking").hasForm(Question.FORM)).isTrue();
    assertThat(post(patient, reference, "09:00").as(clinic.staff()).send().status()).isEqualTo(200);
    String account = clinic.staff().home().follow("my-account").id();
    assertThat(
            RouteChanges.metric(
                Service.BOOKING,
                "frontdesk_deprecated_uses_total",
                "what=\"flat-slots\"",
                "caller=\"account:" + account))
        .isEqualTo(2);
  }

  @Test
  void itKeepsTheConversationsRulesAndBlamesItsOwnFields() {
    clinic.book(clinic.patient(), doctor, clinic.at("09:00"));
    FrontdeskClient stranger = TestAccount.register().client();

    assertThat(post(patient, reference, "10:00").send().status()).isEqualTo(401);
    assertRefused(post(patient, reference, "09:15").as(clinic.staff()), "slot-taken", "/dateTime");
    assertRefused(
        post(patient, reference, "07:00").as(clinic.staff()), "slot-not-bookable", "/dateTime");
    assertRefused(
        post(patient, "nobody", "10:00").as(clinic.staff()), "invalid-fields", "/intendedDoctor");
    assertRefused(post(patient, reference, "10:00").as(stranger), "invalid-fields", "/username");
    assertThat(post("me", reference, "10:00").as(stranger).send().status()).isEqualTo(201);
  }

  @Test
  void anAccessKeyInTheQueryWorksAlsoOnAFormerMount() {
    String key =
        clinic
            .staff()
            .home()
            .follow("my-account")
            .follow("access-keys")
            .submit("create", Map.of("name", "Old system"))
            .text("accessKey");
    RawAnswer booked = post(patient, reference, "09:00").header("X-Access-Key", key).send();
    routes.moveAllBelow("/" + Frontdesk.unique("to"));

    RawAnswer shown =
        RawRequest.to(URI.create(booked.header("Location") + "?accessKey=" + key)).send();

    assertThat(shown.status()).isEqualTo(200);
    assertThat(
            RouteChanges.metric(
                Service.GATEWAY,
                "frontdesk_deprecated_uses_total",
                "access-key.accessKey",
                clinic.staff().home().follow("my-account").id()))
        .isEqualTo(1);
  }

  private RawRequest post(String username, String intendedDoctor, String time) {
    ObjectNode body =
        Json.object()
            .put("username", username)
            .put("intendedDoctor", intendedDoctor)
            .put("dateTime", clinic.day() + "T" + time)
            .put("booking", "A cough");
    return RawRequest.to(url("")).body("POST", Form.JSON, Json.bytes(body));
  }

  private static void assertRefused(RawRequest request, String code, String pointer) {
    RawAnswer answer = request.send();
    assertThat(answer.code()).isEqualTo(code);
    assertThat(answer.json().at("/errors/0/pointer").asText()).isEqualTo(pointer);
    assertThat(answer.header("Deprecation")).isNotEmpty();
  }

  private static URI url(String query) {
    return URI.create(Frontdesk.url() + "/booking" + query);
  }
}
