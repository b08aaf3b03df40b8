package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.FieldError;
import java.net.URI;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters and {@code embed}, on six bookings of six patients with three doctors. */
class QueryTest {
  private static final String ALL_RELATIONS = "embed=patient,doctor,visit-type,clinic";
  private static final TestClinic CLINIC = TestClinic.open();
  private static final List<Resource> DOCTORS =
      Stream.generate(() -> CLINIC.doctor("09:00", "12:00")).limit(3).toList();
  private static final List<Resource> BOOKINGS =
      Stream.of("09:00", "10:00")
          .flatMap(
              time ->
                  DOCTORS.stream()
                      .map(doctor -> CLINIC.book(CLINIC.patient(), doctor, CLINIC.at(time))))
          .toList();

  private final Resource list = CLINIC.staff().home().follow("bookings");

  @Test
  void aFilterIsEchoedAndKeptFromPageToPage() {
    Resource page =
        list.submit(
            "search", Map.of("doctor", DOCTORS.get(0).id(), "status", " BOOKED ", "limit", 1));

    assertThat(page.items().map(Resource::id))
        .containsExactly(BOOKINGS.get(0).id(), BOOKINGS.get(3).id());
    assertThat(page.follow("next").json().path("filter").toString())
        .isEqualTo("{\"doctor\":\"" + DOCTORS.get(0).id() + "\",\"status\":[\"booked\"]}");
    assertThat(page.form("search").property("doctor").orElseThrow().value())
        .contains(DOCTORS.get(0).id());
  }

  @Test
  void bookingsThatStartTogetherAreEachListedOnce() {
    assertThat(list.submit("search", Map.of("limit", 2)).items().map(Resource::id))
        .isEqualTo(BOOKINGS.stream().map(Resource::id).toList());
  }

  @Test
  void anOffsetsPlusSignNeedNotBeEncoded() {
    String from = CLINIC.at("09:30").withOffsetSameInstant(ZoneOffset.ofHours(2)).toString();

    assertThat(get("from=" + from).json().path("count").asInt()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "status=lost, status",
    "doctor=nobody, doctor",
    "patient=nobody, patient",
    "clinic=7, clinic",
    "needsAttention=perhaps, needsAttention",
    "from=soon, from",
    "filter%5Bcolour%5D=red, filter[colour]",
    "page%5Boffset%5D=20, page[offset]",
    "sort=-start, sort",
    "limit=0, limit",
    "limit=201, limit",
    "page=0, page",
    "cursor=junk, cursor",
    "page=1&cursor=AQ, page"
  })
  void whatIsNotUnderstoodIsRefusedAndNotIgnored(String query, String parameter) {
    RawAnswer answer = get(query);

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.problem().errors()).extracting(FieldError::field).containsExactly(parameter);
  }

  @Test
  void whatIsEmbeddedIsWhatTheCallerWouldGetByTheLink() {
    for (FrontdeskClient caller : List.of(CLINIC.staff(), CLINIC.admin())) {
      Resource booking = caller.get(URI.create(BOOKINGS.get(0).url() + "?" + ALL_RELATIONS));

      for (String relation : List.of("patient", "doctor", "visit-type", "clinic")) {
        assertThat(booking.json().path("_embedded").path(relation))
            .isEqualTo(booking.follow(relation).json());
      }
      assertThat(booking.embedded("doctor").get(0).hasForm("update"))
          .isEqualTo(caller.equals(CLINIC.admin()));
    }
  }

  @Test
  void jsonApiIncludesEachRelatedResourceOnce() {
    JsonNode json =
        RawRequest.to(URI.create(list.url() + "?include=doctor,patient"))
            .as(CLINIC.staff())
            .accept("application/vnd.api+json")
            .send()
            .json();

    assertThat(
            json.path("included")
                .valueStream()
                .collect(
                    Collectors.groupingBy(
                        each -> each.path("type").asText(), Collectors.counting())))
        .isEqualTo(Map.of("doctor", 3L, "patient", 6L));
  }

  @Test
  void anUnknownRelationIsToldWhichCanBeEmbedded() {
    RawAnswer answer = get("embed=doctor,nurse");

    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.problem().detail())
        .contains("patient, doctor, visit-type, replaces, clinic, replacement");
  }

  @Test
  void aLongerPageTakesNoMoreQueries() throws Exception {
    List<String> ours = new ArrayList<>(List.of(CLINIC.id(), CLINIC.visitType().id()));
    BOOKINGS.forEach(
        booking ->
            ours.addAll(
                List.of(
                    booking.id(), booking.follow("doctor").id(), booking.follow("patient").id())));

    try (StatementLog log = new StatementLog()) {
      // Background work about the new bookings is in the log too, until it is done.
      TestClinic.eventually(
          () -> {
            long forOne = log.naming(ours, () -> get("limit=1&" + ALL_RELATIONS));
            long forSix = log.naming(ours, () -> get("limit=6&" + ALL_RELATIONS));
            assertThat(forSix).isPositive().isEqualTo(forOne);
          });
    }
  }

  private RawAnswer get(String query) {
    return RawRequest.to(URI.create(list.url() + "?" + query)).as(CLINIC.staff()).send();
  }
}
