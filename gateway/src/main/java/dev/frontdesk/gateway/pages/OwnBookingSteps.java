package dev.frontdesk.gateway.pages;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.views.Page;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import java.util.Optional;

/** What the booking pages add for a patient who arrives with a time already chosen. */
final class OwnBookingSteps {
  /** Room for the visits that are under way then, and that a search from that time finds too. */
  private static final int NEAREST = 5;

  private OwnBookingSteps() {}

  /**
   * Asks who the visit is for, if the account has dependants or means to add one. Given a time, the
   * conversation would take the account's own record, so the choices are read from it without one.
   */
  static Optional<TemplateData> whoFor(Page page, Optional<TemplateData> newPatient) {
    PathAndQuery here = page.address();
    boolean asked = here.get(PageFields.FOR_ANOTHER).isPresent();
    return page.api()
        .find(here.without("slot"))
        .flatMap(step -> step.form("required-fields"))
        .flatMap(form -> form.property(PageFields.PATIENT))
        .filter(patient -> !patient.readOnly() && (asked || patient.options().size() > 1))
        .map(
            patient ->
                TemplateData.of("template", "who-for")
                    .and("title", PageMessages.get("whoIsItFor"))
                    .and(
                        "choices",
                        patient.options().stream()
                            .map(
                                option ->
                                    TemplateData.link(
                                        option.prompt(),
                                        here.with(PageFields.PATIENT, option.value())))
                            .toList())
                    .and(
                        "newPatient",
                        newPatient
                            .map(form -> form.and("heading", PageMessages.get("someoneElse")))
                            .map(
                                form ->
                                    patient.options().size() == 1
                                        ? form.and("open", true)
                                        : form)));
  }

  /** The account's own visit at that time, as after Back or a second tap. */
  static Optional<TemplateData> visitAt(Page page, String start) {
    return page
        .api()
        .someItems(
            page.viewer()
                .link("bookings")
                .map(all -> all.with("from", start).with("status", VisitPages.PLANNED)),
            NEAREST)
        .stream()
        .filter(visit -> visit.text("start").equals(Optional.of(start)))
        .findFirst()
        .map(
            visit ->
                TemplateData.link(
                    PageMessages.get(
                        "visitOf", visit.text("patientName").orElse(""), visit.self().title()),
                    visit.self().href()));
  }
}
