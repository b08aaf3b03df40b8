package dev.frontdesk.gateway.views;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives options to the fields that take an id, by following links, so that nobody has to type one.
 */
final class IdFieldOptions {
  private static final int LIKELY_DUPLICATES = 20;

  private IdFieldOptions() {}

  /** The property as it should be asked, or nothing if asking makes no sense. */
  static Optional<Property> fit(Page page, Form form, Property offered) {
    if (offered.input().hidden() || offered.readOnly() || !offered.options().isEmpty()) {
      return Optional.of(offered);
    }
    Property property =
        Set.of("create", "add-time-off").contains(form.name()) && !offered.name().equals("name")
            ? page.address().get(offered.name()).map(offered::withValue).orElse(offered)
            : offered;
    return switch (property.name()) {
      case "clinic" -> clinic(page, form, property);
      case "doctor" -> doctor(page, form, property);
      case "patient" -> patient(page, form, property);
      case "visitType" ->
          Optional.of(
              property
                  .withRequired(form.writes())
                  .withOptions(
                      withPresent(
                          property,
                          options(ofClinic(page, "visit-types")),
                          PageMessages.get("presentType"))));
      case "duplicate" -> Optional.of(property.withOptions(namesakes(page)));
      case "account" ->
          Optional.of(
              property.withOptions(
                  withPresent(property, accounts(page), PageMessages.get("formerAccount"))));
      case "timeZone" -> Optional.of(property.withOptions(FixedOptions.zones(property)));
      case "country" -> Optional.of(property.withOptions(FixedOptions.countries()));
      // A clinic has a colour of its own already, and types it.
      case "colour" ->
          FormFieldView.isAboutAClinic(form)
              ? Optional.of(property)
              : Optional.of(
                  property.withOptions(
                      withPresent(property, FixedOptions.colours(), property.value().orElse(""))));
      default -> Optional.of(property);
    };
  }

  private static Optional<Property> clinic(Page page, Form form, Property property) {
    // The role operator has no clinic, so the operator must be able to name none.
    boolean optional = form.property("role").isPresent() && !property.required();
    Optional<String> known = page.clinic().flatMap(clinic -> clinic.text("id"));
    if ((!optional || page.address().get("clinic").isPresent())
        && known.isPresent()
        && (form.writes() || page.viewer().onlyClinic().isPresent())) {
      return known.filter(id -> form.writes()).map(id -> Property.hidden(property.name(), id));
    }
    List<Document> clinics =
        page.viewer().choosesAmongAll()
            ? page.viewer().link("clinics").map(all -> page.api().itemsIfAny(all)).orElse(List.of())
            : page.viewer().clinics(VisitorApiClient.LARGEST_PAGE);
    return Optional.of(property.withOptions(options(clinics)));
  }

  private static Optional<Property> doctor(Page page, Form form, Property property) {
    List<Option> doctors = new ArrayList<>(options(ofClinic(page, "doctors")));
    if (doctors.isEmpty() && !form.writes()) {
      return carried(property);
    }
    if (form.writes()) {
      doctors.add(new Option(PageMessages.get("word.any"), "any"));
    }
    return Optional.of(property.withOptions(doctors));
  }

  private static Optional<Property> patient(Page page, Form form, Property property) {
    Optional<Document> named = page.named(PlaceNames.PATIENT);
    if (named.isPresent()) {
      Option option = option(named.get());
      return Optional.of(property.withOptions(List.of(option)).fixedAt(option.value()));
    }
    if (!form.writes()) {
      return carried(property);
    }
    if (page.viewer().isStaff()) {
      // A clinic has too many patients for a list.
      return Optional.of(
          new Property(
              property.name(),
              PageMessages.get("patientByReference"),
              property.input(),
              true,
              false,
              property.values(),
              List.of()));
    }
    String ownName = page.viewer().caller().profile().name();
    Optional<PathAndQuery> family =
        page.viewer()
            .link("patients")
            .flatMap(
                all ->
                    page.clinic()
                        .flatMap(clinic -> clinic.text("id"))
                        .map(id -> all.with("clinic", id)));
    Stream<Option> others =
        options(page.api().someItems(family, VisitorApiClient.LARGEST_PAGE)).stream()
            .filter(option -> !option.prompt().equals(ownName));
    return Optional.of(
        property.withOptions(
            Stream.concat(Stream.of(new Option(PageMessages.get("me", ownName), "me")), others)
                .toList()));
  }

  /** The other patients who share a first or last name with the page's. */
  private static List<Option> namesakes(Page page) {
    return page.api().find(page.address()).stream()
        .flatMap(
            patient ->
                Stream.of("lastName", "firstName")
                    .flatMap(part -> patient.text(part).filter(name -> !name.isEmpty()).stream())
                    .flatMap(
                        name ->
                            page
                                .api()
                                .someItems(
                                    VisitorApiClient.link(patient, "collection")
                                        .map(
                                            all ->
                                                all.with("q", name)
                                                    .with(
                                                        "clinic",
                                                        patient.text("clinic").orElse(""))),
                                    LIKELY_DUPLICATES)
                                .stream())
                    .filter(other -> !other.text("id").equals(patient.text("id")))
                    .map(
                        other ->
                            new Option(
                                Stream.of(
                                        other.text("name"),
                                        other.text("birthDate").flatMap(DateFormats::inWords),
                                        other.text("reference"),
                                        other.text("phone"),
                                        other.text("email"))
                                    .flatMap(Optional::stream)
                                    .collect(joining(", ")),
                                other.text("id").orElse(""))))
        .distinct()
        .toList();
  }

  private static List<Option> accounts(Page page) {
    Optional<String> clinic = page.clinic().flatMap(own -> own.text("id"));
    return options(
        page.api()
            .someItems(
                page.viewer()
                    .link("accounts")
                    .flatMap(all -> clinic.map(id -> all.with("clinic", id))),
                VisitorApiClient.LARGEST_PAGE));
  }

  /** Keeps a stored value among the options, or saving the form would change it unasked. */
  private static List<Option> withPresent(Property property, List<Option> options, String prompt) {
    Stream<Option> missing =
        property.values().stream()
            .filter(value -> options.stream().noneMatch(option -> option.value().equals(value)))
            .map(value -> new Option(prompt, value));
    return Stream.concat(options.stream(), missing).toList();
  }

  private static Optional<Property> carried(Property property) {
    return property.value().map(value -> Property.hidden(property.name(), value));
  }

  private static List<Document> ofClinic(Page page, String relation) {
    return page.api()
        .someItems(
            page.clinic().flatMap(clinic -> VisitorApiClient.link(clinic, relation)),
            VisitorApiClient.LARGEST_PAGE);
  }

  private static List<Option> options(List<Document> documents) {
    return documents.stream()
        .filter(each -> each.fields().path("active").asBoolean(true))
        .map(IdFieldOptions::option)
        .toList();
  }

  private static Option option(Document document) {
    return new Option(document.self().title(), document.text("id").orElse(""));
  }
}
