package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.frontdoor.ClinicBrand;
import dev.frontdesk.gateway.frontdoor.SharingView;
import dev.frontdesk.gateway.views.DateFormats;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.hypermedia.Document;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pages that anyone may see: the welcome, a clinic, and its doctors with their next free times.
 */
final class ClinicPages {
  private static final int NEXT_TIMES = 4;
  private static final int DOCTORS_SHOWN = 24;
  private static final int CLINICS_SHOWN = 20;

  private ClinicPages() {}

  static TemplateData welcome(Page page) {
    Viewer viewer = page.viewer();
    Optional<Document> only = viewer.onlyClinic();
    List<Document> clinics = viewer.clinics(CLINICS_SHOWN);
    return TemplateData.of("template", "welcome")
        .and("title", PageMessages.get("welcome"))
        .and(
            "address",
            only.flatMap(clinic -> clinic.text("address"))
                .map(lines -> lines.lines().collect(joining(", "))))
        .and("doctors", only.map(clinic -> doctorsOf(page, clinic)))
        .and("several", only.isEmpty())
        .and("rows", DocumentView.rows(page, "clinics", clinics))
        .and("allClinics", viewer.link("clinics").filter(all -> clinics.size() >= CLINICS_SHOWN))
        .and(
            "addClinic",
            viewer
                .link("clinics")
                .filter(all -> viewer.caller().runsEverything())
                .map(all -> all.with(PageFields.OPEN, "create")))
        .and(
            "upcoming",
            viewer
                .link("bookings")
                .filter(all -> !viewer.isStaff())
                .map(all -> VisitPages.upcoming(page, all)));
  }

  static TemplateData clinic(Page page, Document clinic) {
    TemplateData view =
        PageRenderer.general(page, clinic, "clinic").and("doctors", doctorsOf(page, clinic));
    Optional<PathAndQuery> rooms =
        VisitorApiClient.link(clinic, "rooms").filter(all -> page.viewer().isStaff());
    if (clinic.form("update").isEmpty()) {
      // Only an admin can add the first room, so others are not sent to an empty list.
      return view.and("rooms", rooms.filter(all -> !page.api().someItems(rooms, 1).isEmpty()));
    }
    view.and("isAdmin", true)
        .and("rooms", rooms)
        .and("logo", VisitorApiClient.link(clinic, "logo"))
        .and("sharing", ClinicBrand.of(clinic).map(brand -> SharingView.of(page, brand)));
    view.and(
        "addStaff",
        page.viewer()
            .link("accounts")
            .map(
                all ->
                    all.with("clinic", clinic.text("id").orElse(""))
                        .with(PageFields.OPEN, "invite")));
    Optional<PathAndQuery> types = VisitorApiClient.link(clinic, "visit-types");
    Optional<PathAndQuery> doctors = VisitorApiClient.link(clinic, "doctors");
    List<Document> staff = page.api().someItems(doctors, DOCTORS_SHOWN);
    boolean hasTypes = !page.api().someItems(types, 1).isEmpty();
    boolean hasShifts =
        staff.stream()
            .flatMap(doctor -> page.api().follow(doctor, "schedule").stream())
            .anyMatch(schedule -> !schedule.embedded("shifts").isEmpty());
    return hasTypes && hasShifts
        ? view
        : view.and(
            "steps",
            List.of(
                step("stepTypes", types.map(all -> all.with(PageFields.OPEN, "create")), hasTypes),
                step(
                    "stepDoctors",
                    doctors.map(all -> all.with(PageFields.OPEN, "create")),
                    !staff.isEmpty()),
                step(
                    "stepShifts",
                    staff.stream()
                        .findFirst()
                        .flatMap(doctor -> VisitorApiClient.link(doctor, "schedule"))
                        .map(schedule -> schedule.with(PageFields.OPEN, "add-shift")),
                    hasShifts)));
  }

  static TemplateData doctors(Page page, Document list) {
    // The list of all clinics' doctors has no form that adds one, so it points to the list that
    // has.
    Optional<PathAndQuery> add =
        page.viewer()
            .onlyClinic()
            .filter(clinic -> list.form("create").isEmpty() && clinic.form("update").isPresent())
            .flatMap(clinic -> VisitorApiClient.link(clinic, "doctors"))
            .map(own -> own.with(PageFields.OPEN, "create"));
    return PageRenderer.general(page, list, "doctors")
        .and("doctors", cards(page, list.embedded(Document.ITEM)))
        .and("add", add);
  }

  static TemplateData doctor(Page page, Document doctor) {
    return PageRenderer.general(page, doctor, "doctor").and("card", card(page, doctor));
  }

  private static List<TemplateData> doctorsOf(Page page, Document clinic) {
    return cards(
        page, page.api().someItems(VisitorApiClient.link(clinic, "doctors"), DOCTORS_SHOWN));
  }

  private static List<TemplateData> cards(Page page, List<Document> doctors) {
    return doctors.stream().map(doctor -> card(page, doctor)).toList();
  }

  private static TemplateData card(Page page, Document doctor) {
    Optional<Document> slots =
        VisitorApiClient.link(doctor, "slots")
            .flatMap(all -> page.api().find(all.with("limit", NEXT_TIMES)));
    String initials =
        Stream.of("firstName", "lastName")
            .flatMap(part -> doctor.text(part).stream())
            .filter(name -> !name.isEmpty())
            .map(name -> Character.toString(name.codePointAt(0)))
            .collect(joining());
    return DocumentView.row(page, doctor, List.of())
        .and("initials", initials)
        .and("timesKnown", slots.isPresent())
        .and("zone", slots.map(DateFormats::zoneOf).map(DateFormats::zone))
        .and("days", slots.map(found -> FreeTimesView.bookable(page, found)));
  }

  private static TemplateData step(String key, Optional<PathAndQuery> address, boolean done) {
    return TemplateData.link(PageMessages.get(key), address).and("finished", done);
  }
}
