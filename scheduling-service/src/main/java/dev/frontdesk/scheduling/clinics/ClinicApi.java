package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Countries;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resource types, fields and forms of clinics. */
public final class ClinicApi {
  static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("scheduling.clinic.field.name"),
          Values.text(200),
          "The clinic's name.");
  static final Field<ZoneId> TIME_ZONE =
      Field.required(
          "timeZone",
          Message.of("scheduling.clinic.field.timeZone"),
          Times.zone(),
          "The IANA zone of its hours and dates, such as Europe/London.");
  static final Field<String> ADDRESS =
      Field.optional(
          "address",
          Message.of("scheduling.clinic.field.address"),
          Values.lines(1000),
          "Where patients go, on several lines.");

  static final Field<String> COUNTRY =
      Field.optional(
          "country",
          Message.of("scheduling.clinic.field.country"),
          ValueType.ofString(
                  Values.text(2).input(), code -> code.toUpperCase(Locale.ROOT), code -> code)
              .check(Countries.CODES::contains, Message.of("scheduling.clinic.unknown-country")),
          "Its ISO 3166 code of two letters, such as GB. It tells a patient search how phone"
              + " numbers and dates are written.");

  private static final List<Field<?>> FIELDS =
      Stream.<List<Field<?>>>of(
              List.of(NAME, TIME_ZONE, ADDRESS, COUNTRY),
              ProfileFields.ALL,
              RuleFields.ALL,
              SignInPolicy.FIELDS)
          .flatMap(List::stream)
          .toList();

  public static final Field<String> Q =
      Field.optional(
          "q",
          Message.of("scheduling.clinic.field.q"),
          Values.text(200),
          "Any part of a name, in any letter case.");

  static final Field<String> BY_SLUG =
      Field.optional(
          "slug",
          Message.of("scheduling.clinic.field.slug"),
          Values.text(200),
          "Finds the clinic that has this slug, or had it and now has another.");

  public static final Relation CLINICS =
      new Relation("clinics", Message.of("scheduling.clinic.link.clinics"), "All clinics.");
  public static final Relation DOCTORS =
      new Relation(
          "doctors",
          Message.of("scheduling.clinic.link.doctors"),
          "The doctors. Those who are not active are listed only for their clinic's staff.");
  public static final Relation SLOTS =
      new Relation(
          "slots",
          Message.of("scheduling.clinic.link.slots"),
          "The starts that can be booked, earliest first.");
  private static final Relation VISIT_TYPES =
      new Relation(
          "visit-types",
          Message.of("scheduling.clinic.link.visit-types"),
          "The kinds of visit that the clinic offers.");

  private static final Relation HOURS =
      new Relation(
          "hours",
          Message.of("scheduling.clinic.link.hours"),
          "Every doctor's working periods and time off, on one date or up to seven.");
  private static final Relation DIARY =
      new Relation(
          "diary",
          Message.of("scheduling.clinic.link.diary"),
          "For staff: the visits and free times of all doctors, on one date or up to seven.");
  private static final Relation REPORT =
      new Relation(
          "report",
          Message.of("scheduling.clinic.link.report"),
          "For admins: visits, no-shows, cancellations and booked hours, by doctor and by week.");

  private static final Relation BOOKING_PAGE =
      new Relation(
          "booking-page",
          Message.of("scheduling.clinic.link.booking-page"),
          "The clinic's own page for patients, once it has a slug.",
          Format.HTML.mediaType());
  private static final Relation SIGN_IN_CODE =
      new Relation(
          "sign-in-code",
          Message.of("scheduling.clinic.link.sign-in-code"),
          "Where a patient asks for a mailed code in place of a password, once the clinic has a"
              + " slug.");
  private static final Relation QUESTIONS =
      new Relation(
          "questions",
          Message.of("scheduling.clinic.link.questions"),
          "What the clinic asks those who book.");

  private static final Relation ROOMS =
      new Relation(
          "rooms", Message.of("scheduling.clinic.link.rooms"), "The clinic's rooms and equipment.");

  private static final Relation IDENTITY_PROVIDERS =
      new Relation(
          PlaceNames.IDENTITY_PROVIDERS,
          Message.of("scheduling.clinic.link.identity-providers"),
          "For admins: the OpenID Connect providers through which the clinic's staff sign in.");

  static final Action<Root> CREATE =
      Action.create(
          Message.of("scheduling.clinic.form.create"),
          PlaceNames.CLINIC,
          FIELDS,
          (view, root) ->
              Verdict.right(
                  view.caller().runsEverything(), Messages.get("scheduling.clinic.operator-only")));
  static final Action<Clinic> UPDATE =
      Action.update(Message.of("scheduling.clinic.form.update"), FIELDS, Rule.adminOf(Clinic::id));
  static final Action<Clinic> ADD_TIME_OFF =
      TimeOffApi.add(Message.of("scheduling.clinic.form.add-time-off"), Clinic::id);

  public static final ResourceType<Clinic> CLINIC =
      SignInPolicy.showOn(
              RuleFields.showOn(
                  ProfileFields.showOn(
                      ResourceType.of(
                              PlaceNames.CLINIC,
                              Clinic.class,
                              Paths.CLINIC,
                              "A clinic, and its rules for booking.")
                          .titled(Clinic::name)
                          .field(NAME, Clinic::name)
                          .field(TIME_ZONE, Clinic::timeZone)
                          .field(ADDRESS, Clinic::address)
                          .field(COUNTRY, Clinic::country))))
          .link(
              Relation.COLLECTION.titled(Message.of("scheduling.clinic.link.clinics")),
              (view, clinic) -> view.urls().local(Paths.CLINICS))
          .link(DOCTORS, (view, clinic) -> view.urls().local(Paths.CLINIC_DOCTORS, clinic.id()))
          .link(
              VISIT_TYPES,
              (view, clinic) -> view.urls().local(Paths.CLINIC_VISIT_TYPES, clinic.id()))
          .link(QUESTIONS, (view, clinic) -> view.urls().local(Paths.CLINIC_QUESTIONS, clinic.id()))
          .link(ROOMS, (view, clinic) -> view.urls().local(Paths.CLINIC_ROOMS, clinic.id()))
          .link(BOOKING_PAGE, ClinicApi::bookingPage)
          .linkToPlace(
              SIGN_IN_CODE,
              PlaceNames.SIGN_IN_CODE,
              (view, clinic) -> clinic.profile().slug() == null ? null : clinic.id())
          .link(LogoApi.RELATION, LogoApi::url)
          .linkToPlace(SLOTS, PlaceNames.CLINIC_SLOTS, (view, clinic) -> clinic.id())
          .linkToPlace(
              Relation.START_BOOKING,
              PlaceNames.BOOK_AT_CLINIC,
              (view, clinic) -> view.caller().mayBookAt(clinic.id()) ? clinic.id() : null)
          .link(
              HOURS,
              (view, clinic) -> view.urls().local(Paths.CLINIC_HOURS, clinic.id()) + "{?from,to}")
          .linkToPlace(
              DIARY,
              PlaceNames.DIARY,
              (view, clinic) -> readsAsStaff(view, clinic.id()) ? clinic.id() : null)
          .linkToPlace(
              Relation.REBOOKING_PLAN,
              PlaceNames.CLINIC_REBOOKING_PLAN,
              (view, clinic) -> readsAsStaff(view, clinic.id()) ? clinic.id() : null)
          .linkToPlace(REPORT, PlaceNames.REPORT, ClinicApi::idForAdmins)
          .linkToPlace(IDENTITY_PROVIDERS, PlaceNames.IDENTITY_PROVIDERS, ClinicApi::idForAdmins)
          .contains(
              TimeOffApi.RELATION,
              TimeOffApi.TIME_OFF,
              (view, clinic) -> Absence.notOver(clinic.closures().stream(), view.now()))
          .action(UPDATE)
          .action(ADD_TIME_OFF)
          .action(LogoApi.SET)
          .action(LogoApi.REMOVE)
          .openToAnyone();

  public static final CollectionType<Root, Clinic> ALL =
      new CollectionType<>(
          ResourceType.of("clinics", Root.class, Paths.CLINICS, "All clinics, oldest first.")
              .titled(Message.of("scheduling.clinic.title.clinics"))
              .query(Q, BY_SLUG, CollectionType.IDS)
              .action(CREATE)
              .openToAnyone(),
          CLINIC);

  private ClinicApi() {}

  private static @Nullable String bookingPage(Viewpoint view, Clinic clinic) {
    return Optional.ofNullable(clinic.profile().slug())
        .flatMap(
            slug ->
                view.urls().place(PlaceNames.BOOKING_PAGE).map(url -> url.replace("{slug}", slug)))
        .orElse(null);
  }

  private static @Nullable UUID idForAdmins(Viewpoint view, Clinic clinic) {
    return readsAsStaff(view, clinic.id()) && view.caller().administers(clinic.id())
        ? clinic.id()
        : null;
  }

  /** Whether the caller can follow a link that is for the clinic's staff. */
  public static boolean readsAsStaff(Viewpoint view, UUID clinic) {
    return Audience.STAFF.includes(view.caller()) && view.caller().worksFor(clinic);
  }
}
