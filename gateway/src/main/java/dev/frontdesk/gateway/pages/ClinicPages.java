package dev.frontdesk.gateway.pages;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.api.Api;
import dev.frontdesk.gateway.views.Dates;
import dev.frontdesk.gateway.views.DocumentView;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.View;
import dev.frontdesk.gateway.views.Viewer;
import dev.frontdesk.gateway.views.Words;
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

  private ClinicPages() {}

  static View welcome(Page page) {
    Viewer viewer = page.viewer();
    Optional<Document> only = viewer.onlyClinic();
    return View.of("template", "welcome")
        .and("title", Words.get("welcome"))
        .and(
            "address",
            only.flatMap(clinic -> clinic.text("address"))
                .map(lines -> lines.lines().collect(joining(", "))))
        .and("doctors", only.map(clinic -> doctorsOf(page, clinic)))
        .and("several", only.isEmpty())
        .and("rows", DocumentView.rows(page, "clinics", viewer.clinics()))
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

  static View clinic(Page page, Document clinic) {
    View view = Pages.general(page, clinic, "clinic").and("doctors", doctorsOf(page, clinic));
    if (clinic.form("update").isEmpty()) {
      return view;
    }
    view.and(
        "addStaff",
        page.viewer()
            .link("accounts")
            .map(
                all ->
                    all.with("clinic", clinic.text("id").orElse(""))
                        .with(PageFields.OPEN, "create")));
    Optional<Address> types = Api.link(clinic, "visit-types");
    Optional<Address> doctors = Api.link(clinic, "doctors");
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
                        .flatMap(doctor -> Api.link(doctor, "schedule"))
                        .map(schedule -> schedule.with(PageFields.OPEN, "add-shift")),
                    hasShifts)));
  }

  static View doctors(Page page, Document list) {
    // The list of all clinics' doctors has no form that adds one, so it points to the list that
    // has.
    Optional<Address> add =
        page.viewer()
            .onlyClinic()
            .filter(clinic -> list.form("create").isEmpty() && clinic.form("update").isPresent())
            .flatMap(clinic -> Api.link(clinic, "doctors"))
            .map(own -> own.with(PageFields.OPEN, "create"));
    return Pages.general(page, list, "doctors")
        .and("doctors", cards(page, list.embedded(Document.ITEM)))
        .and("add", add);
  }

  static View doctor(Page page, Document doctor) {
    return Pages.general(page, doctor, "doctor").and("card", card(page, doctor));
  }

  private static List<View> doctorsOf(Page page, Document clinic) {
    return cards(page, page.api().someItems(Api.link(clinic, "doctors"), DOCTORS_SHOWN));
  }

  private static List<View> cards(Page page, List<Document> doctors) {
    return doctors.stream().map(doctor -> card(page, doctor)).toList();
  }

  private static View card(Page page, Document doctor) {
    Optional<Document> slots =
        Api.link(doctor, "slots").flatMap(all -> page.api().find(all.with("limit", NEXT_TIMES)));
    String initials =
        Stream.of("firstName", "lastName")
            .flatMap(part -> doctor.text(part).stream())
            .filter(name -> !name.isEmpty())
            .map(name -> Character.toString(name.codePointAt(0)))
            .collect(joining());
    return DocumentView.row(page, doctor, List.of())
        .and("initials", initials)
        .and("timesKnown", slots.isPresent())
        .and("zone", slots.map(Dates::zoneOf).map(Dates::zone))
        .and("days", slots.map(found -> FreeTimes.bookable(page, found)));
  }

  private static View step(String key, Optional<Address> address, boolean done) {
    return View.link(Words.get(key), address).and("finished", done);
  }
}
