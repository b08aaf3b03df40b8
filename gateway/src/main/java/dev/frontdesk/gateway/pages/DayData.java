package dev.frontdesk.gateway.pages;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.DateRange;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a day or a week is drawn from. It takes the same calls however many doctors the clinic
 * has.
 */
record DayData(
    Document diary,
    Document clinic,
    DateRange range,
    List<Document> doctors,
    List<Document> visitTypes,
    JsonNode hours,
    Map<String, List<Document>> visitsByDoctorUrl) {
  /** Nothing while scheduling is down. */
  static Optional<DayData> read(Page page, Document diary) {
    DateRange range =
        new DateRange(
            LocalDate.parse(diary.text("from").orElseThrow()),
            LocalDate.parse(diary.text("to").orElseThrow()));
    VisitorApiClient api = page.api();
    return api.follow(diary, "clinic")
        .flatMap(
            clinic ->
                VisitorApiClient.link(clinic, "hours")
                    .flatMap(
                        hours -> api.find(hours.with("from", range.from()).with("to", range.to())))
                    .map(
                        hours ->
                            new DayData(
                                diary,
                                clinic,
                                range,
                                all(api, clinic, "doctors"),
                                all(api, clinic, "visit-types"),
                                hours.fields().path("days"),
                                diary.embedded("visits").stream()
                                    .collect(
                                        Collectors.groupingBy(
                                            visit ->
                                                visit
                                                    .link("doctor")
                                                    .map(Link::href)
                                                    .orElse(""))))));
  }

  static String id(Document document) {
    return document.text("id").orElse("");
  }

  static boolean isActive(Document doctorOrType) {
    return doctorOrType.fields().path("active").asBoolean();
  }

  ZoneId zone() {
    return DateFormats.zoneOf(diary);
  }

  List<Document> visits() {
    return diary.embedded("visits");
  }

  /** A doctor's visits that touch a date. */
  List<Document> visits(Document doctor, LocalDate date) {
    return on(date, visitsByDoctorUrl.getOrDefault(doctor.self().href(), List.of()).stream());
  }

  List<Document> visits(LocalDate date, Predicate<Document> wanted) {
    return on(date, visits().stream().filter(wanted));
  }

  private List<Document> on(LocalDate date, Stream<Document> visits) {
    DateRange day = DateRange.of(date);
    Instant start = day.start(zone());
    Instant end = day.end(zone());
    return visits
        .filter(
            visit ->
                DateFormats.at(visit.fields(), "start").toInstant().isBefore(end)
                    && DateFormats.at(visit.fields(), "end").toInstant().isAfter(start))
        .toList();
  }

  JsonNode hours(Document doctor, LocalDate date) {
    return rowsOf(hours, doctor)
        .filter(row -> row.path("date").asText().equals(date.toString()))
        .findFirst()
        .orElseGet(Json::object);
  }

  JsonNode freeTime(Document doctor) {
    return rowsOf(diary.fields().path("doctors"), doctor).findFirst().orElseGet(Json::object);
  }

  /** The place of a visit's type among the clinic's, or -1. */
  int typeOf(Document visit) {
    return IntStream.range(0, visitTypes.size())
        .filter(place -> leadsTo(visit, "visit-type", visitTypes.get(place)))
        .findFirst()
        .orElse(-1);
  }

  private static boolean leadsTo(Document from, String relation, Document target) {
    return from.link(relation).filter(link -> link.href().equals(target.self().href())).isPresent();
  }

  private static Stream<JsonNode> rowsOf(JsonNode rows, Document doctor) {
    return rows.valueStream().filter(row -> row.path("doctor").asText().equals(id(doctor)));
  }

  private static List<Document> all(VisitorApiClient api, Document clinic, String relation) {
    return VisitorApiClient.link(clinic, relation).map(api::items).orElse(List.of());
  }
}
