package dev.frontdesk.gateway.frontdoor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.SlotView;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.http.CurrentCall;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A clinic's page, and what its address has chosen so far. A choice that the clinic does not offer
 * counts as not made, because links outlive doctors and kinds of visit.
 *
 * @param address the request's, under the slug that the clinic has now
 * @param types those that a patient can book, with the chosen doctor if there is one
 * @param doctors those who offer the chosen type, or all
 */
public record FrontDoor(
    Document clinic,
    PathAndQuery address,
    List<Document> types,
    List<Document> doctors,
    Optional<Document> type,
    Optional<Document> doctor) {
  public static final String SLOT = "slot";
  static final String TYPE = "visitType";
  static final String DOCTOR = "doctor";
  static final String DATE = "date";
  static final String MONTH = "month";

  private static final String REPEAT = "repeat";
  private static final int LONGEST_SLUG = 60;

  public static FrontDoor at(Viewer viewer, PathAndQuery asked) {
    String slug =
        asked.path().substring(FixedPaths.CLINIC_PAGES.length() + 1).replaceFirst("/$", "");
    PathAndQuery clinics =
        viewer
            .link("clinics")
            .orElseThrow(
                () -> Problems.SERVICE_UNAVAILABLE.because(PageMessages.get("timesUnknown")));
    Document clinic =
        Optional.of(slug)
            .filter(text -> !text.isEmpty() && text.length() <= LONGEST_SLUG)
            .flatMap(
                text ->
                    viewer
                        .api()
                        .require(clinics.with("slug", text))
                        .embedded(Document.ITEM)
                        .stream()
                        .findFirst())
            .orElseThrow(CurrentCall::notFound);
    List<Document> doctors = active(viewer, clinic, "doctors");
    Optional<Document> doctor = named(doctors, asked.get(DOCTOR), "reference");
    List<Document> types =
        active(viewer, clinic, "visit-types").stream()
            .filter(
                type ->
                    !type.fields().path("staffOnly").asBoolean()
                        && doctor.map(List::of).orElse(doctors).stream()
                            .anyMatch(each -> offers(each, type)))
            .toList();
    Optional<Document> type =
        named(types, asked.get(TYPE), "name")
            .or(
                () ->
                    types.stream()
                        .filter(only -> types.size() == 1 && asked.get(TYPE).isEmpty())
                        .findFirst());
    return new FrontDoor(
        clinic,
        new PathAndQuery(
            VisitorApiClient.link(clinic, PlaceNames.BOOKING_PAGE)
                .orElseThrow(CurrentCall::notFound)
                .path(),
            asked.query()),
        types,
        doctors.stream()
            .filter(each -> type.map(chosen -> offers(each, chosen)).orElse(true))
            .toList(),
        type,
        doctor);
  }

  public static boolean isEmbedded(PathAndQuery address) {
    return address.has(PageFields.VIEW, "embed");
  }

  public String id() {
    return idOf(clinic);
  }

  public PathAndQuery home() {
    return PathAndQuery.of(address.path());
  }

  public List<String> embedOrigins() {
    return clinic.fields().path("embedOrigins").valueStream().map(JsonNode::asText).toList();
  }

  /** Whether the code's form also books, and does not only sign in. */
  public boolean booksAtOnce() {
    return slot().isPresent()
        && address.get(PageFields.FOR_ANOTHER).isEmpty()
        && !address.has(PageFields.OPEN, REPEAT);
  }

  /** Where someone signs in first and then books a series, if the chosen type allows them one. */
  Optional<PathAndQuery> asSeries() {
    return type.filter(
            chosen -> booksAtOnce() && chosen.text("allowSeries").equals(Optional.of("anyone")))
        .map(chosen -> address.with(PageFields.OPEN, REPEAT));
  }

  /** The booking conversation with all that has been chosen, once that includes a time. */
  public Optional<PathAndQuery> conversation(Viewer viewer) {
    return slot()
        .flatMap(
            start ->
                slots()
                    .flatMap(all -> viewer.api().find(all.with("limit", 1)))
                    .flatMap(found -> VisitorApiClient.link(found, "start-booking"))
                    .map(conversation -> SlotView.at(conversation, start))
                    .map(conversation -> carrying(conversation, PageFields.FOR_ANOTHER))
                    .map(conversation -> carrying(conversation, PageFields.OPEN)));
  }

  /** The free times of the chosen type, with the chosen doctor or any. */
  Optional<PathAndQuery> slots() {
    return type.flatMap(
        chosen ->
            VisitorApiClient.link(doctor.orElse(clinic), "slots")
                .map(all -> all.with(TYPE, idOf(chosen))));
  }

  /** The chosen time, with the clinic's offset. */
  Optional<OffsetDateTime> slot() {
    return parsed(
            SLOT,
            text ->
                OffsetDateTime.parse(text.replace(' ', '+'))
                    .atZoneSameInstant(DateFormats.zoneOf(clinic))
                    .toOffsetDateTime())
        .filter(start -> type.isPresent() && !hasStaleChoice() && !isEmbedded(address));
  }

  /** Whether the address names a doctor or a type that is not on offer. */
  public boolean hasStaleChoice() {
    return (doctor.isEmpty()
            && address.get(DOCTOR).filter(named -> !named.equals("any")).isPresent())
        || (type.isEmpty() && address.get(TYPE).isPresent());
  }

  /** The address with only the choices that hold, and none of a day or time. */
  PathAndQuery settled() {
    PathAndQuery kept =
        address.without(TYPE, DOCTOR, DATE, MONTH, SLOT, PageFields.FOR_ANOTHER, PageFields.OPEN);
    kept = isEmbedded(address) ? kept : kept.without(PageFields.VIEW);
    kept = type.isPresent() ? kept.with(TYPE, idOf(type.get())) : kept;
    return doctor.isPresent() ? kept.with(DOCTOR, idOf(doctor.get())) : kept;
  }

  <T> Optional<T> parsed(String parameter, Function<String, T> parser) {
    try {
      return address.get(parameter).map(parser);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  static String idOf(Document document) {
    return document.text("id").orElseThrow();
  }

  private PathAndQuery carrying(PathAndQuery target, String parameter) {
    return address.get(parameter).map(value -> target.with(parameter, value)).orElse(target);
  }

  private static List<Document> active(Viewer viewer, Document clinic, String relation) {
    return viewer.api().items(VisitorApiClient.link(clinic, relation).orElseThrow()).stream()
        .filter(each -> each.fields().path("active").asBoolean())
        .toList();
  }

  private static Optional<Document> named(
      List<Document> all, Optional<String> text, String otherName) {
    return text.flatMap(
        wanted ->
            all.stream()
                .filter(
                    each ->
                        Stream.of("id", otherName)
                            .flatMap(field -> each.text(field).stream())
                            .anyMatch(wanted::equalsIgnoreCase))
                .findFirst());
  }

  private static boolean offers(Document doctor, Document type) {
    JsonNode offered = doctor.fields().path("visitTypes");
    return offered.isEmpty()
        || offered.valueStream().anyMatch(id -> id.asText().equals(idOf(type)));
  }
}
