package dev.frontdesk.scheduling.doctors;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.VisitTypeApi;
import dev.frontdesk.scheduling.periods.WeeklyHours;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The resource type, fields and forms of shifts. */
public final class ShiftApi {
  private static final int MAX_EVERY_WEEKS = 52;

  /** Bounds the work of publishing one doctor, which other clinics wait behind. */
  private static final int MAX_NOT_ENDED = 2000;

  private static final Field<List<DayOfWeek>> DAYS =
      Field.required(
          "days",
          Message.of("scheduling.shift.field.days"),
          Values.listOf(
              Values.choice(
                  List.of(DayOfWeek.values()),
                  day ->
                      new Option(
                          day.getDisplayName(TextStyle.FULL, Language.current().locale()),
                          Values.word(day).substring(0, 3)))),
          "The days of the week on which it begins.");
  private static final Field<Integer> START =
      Field.required(
          "start",
          Message.of("scheduling.shift.field.start"),
          Times.timeOfDay()
              .check(
                  minute -> minute < Times.MINUTES_A_DAY,
                  Message.of("scheduling.shift.starts-at-midnight")),
          "The wall-clock start, as HH:mm.");
  private static final Field<Integer> END =
      Field.required(
          "end",
          Message.of("scheduling.shift.field.end"),
          Times.timeOfDay(),
          "The wall-clock end, as HH:mm. 24:00 is midnight, and a time not after the start is on"
              + " the next day.");
  private static final Field<LocalDate> FIRST_DATE =
      Field.optional(
          "firstDate",
          Message.of("scheduling.shift.field.firstDate"),
          Times.date(),
          "The first date on which it may begin.");
  private static final Field<LocalDate> LAST_DATE =
      Field.optional(
          "lastDate",
          Message.of("scheduling.shift.field.lastDate"),
          Times.date(),
          "The last date on which it may begin. The same as firstDate makes a one-off.");
  private static final Field<Integer> EVERY_WEEKS =
      Field.optional(
              "everyWeeks",
              Message.of("scheduling.shift.field.everyWeeks"),
              Values.number(1, MAX_EVERY_WEEKS),
              "2 is every second week, counted from the week of firstDate. Weeks begin on Monday.")
          .byDefault(1);
  private static final Field<List<UUID>> VISIT_TYPES =
      Field.optional(
          "visitTypes",
          Message.of("scheduling.shift.field.visitTypes"),
          Values.listOf(Values.id()),
          "The ids of the visit types that it takes. None means all.");
  private static final Field<Integer> RELEASE_HOURS =
      Field.optional(
          "releaseHours",
          Message.of("scheduling.shift.field.releaseHours"),
          Values.number(1, 365 * 24),
          "A start is offered to patients only this many hours before it, and to the waitlist"
              + " first. Staff can always book it.");

  static final List<Field<?>> FIELDS =
      List.of(DAYS, START, END, FIRST_DATE, LAST_DATE, EVERY_WEEKS, VISIT_TYPES, RELEASE_HOURS);
  private static final Rule<Shift> STAFF = Rule.staffOf(shift -> shift.doctor().clinicId());

  static final Action<Shift> UPDATE =
      Action.update(Message.of("scheduling.shift.form.update"), FIELDS, STAFF)
          .fittedBy((view, shift, draft) -> offerTypes(draft, shift.doctor()));
  static final Action<Shift> REMOVE =
      Action.change(
              "remove",
              Message.of("scheduling.shift.form.remove"),
              "Takes these hours out of the schedule. Visits in them are flagged, never cancelled.",
              STAFF)
          .yielding("schedule");

  public static final ResourceType<Shift> SHIFT =
      ResourceType.of(
              "shift",
              Shift.class,
              Paths.SHIFT,
              "Hours that a doctor works on some days of the week.")
          .titled(shift -> title(shift.hours()))
          .field(DAYS, shift -> shift.hours().days())
          .field(START, shift -> shift.hours().start())
          .field(END, shift -> shift.hours().end())
          .field(FIRST_DATE, shift -> shift.hours().firstDate())
          .field(LAST_DATE, shift -> shift.hours().lastDate())
          .field(EVERY_WEEKS, shift -> shift.hours().everyWeeks())
          .field(VISIT_TYPES, shift -> shift.rules().visitTypes())
          .field(RELEASE_HOURS, shift -> shift.rules().releaseHours())
          .link(
              Relation.UP, (view, shift) -> view.urls().local(Paths.SCHEDULE, shift.doctor().id()))
          .action(UPDATE)
          .action(REMOVE)
          .openToAnyone();

  private ShiftApi() {}

  static void offerTypes(FormDraft draft, Doctor doctor) {
    VisitTypeApi.offerIn(draft, VISIT_TYPES, doctor.clinic());
  }

  static ShiftRules readRules(Submission form, Doctor doctor) {
    return new ShiftRules(
        doctor.clinic().visitTypesIn(form, VISIT_TYPES), form.orNull(RELEASE_HOURS));
  }

  /** The hours of a new shift of the doctor, or the new hours of one that is changed. */
  static WeeklyHours read(Submission form, Doctor doctor, @Nullable Shift changed, Instant now) {
    WeeklyHours hours = read(form);
    LocalDate today = LocalDate.ofInstant(now, doctor.clinic().timeZone());
    boolean oneMore =
        !hours.endBefore(today) && (changed == null || changed.hours().endBefore(today));
    if (oneMore
        && doctor.hours().stream().filter(each -> !each.endBefore(today)).count()
            >= MAX_NOT_ENDED) {
      throw form.refuse(DAYS, Messages.get("scheduling.shift.too-many", MAX_NOT_ENDED));
    }
    return hours;
  }

  private static WeeklyHours read(Submission form) {
    LocalDate first = form.orNull(FIRST_DATE);
    LocalDate last = form.orNull(LAST_DATE);
    if (first == null && form.get(EVERY_WEEKS) > 1) {
      throw form.refuse(FIRST_DATE, Messages.get("scheduling.shift.needs-first-date"));
    }
    if (form.get(DAYS).isEmpty()) {
      throw form.refuse(DAYS, Messages.get("scheduling.shift.needs-a-day"));
    }
    WeeklyHours hours =
        new WeeklyHours(
            form.get(DAYS), form.get(START), form.get(END), first, last, form.get(EVERY_WEEKS));
    if (first != null && last != null) {
      if (last.isBefore(first)) {
        throw form.refuse(LAST_DATE, Messages.get("scheduling.shift.last-before-first"));
      }
      if (first.datesUntil(last.plusDays(1)).noneMatch(hours::beginOn)) {
        throw form.refuse(DAYS, Messages.get("scheduling.shift.never-happens"));
      }
    }
    return hours;
  }

  private static String title(WeeklyHours hours) {
    String days =
        hours.days().stream()
            .map(day -> day.getDisplayName(TextStyle.SHORT, Language.current().locale()))
            .collect(joining(", "));
    return Messages.get(
        "scheduling.shift.title",
        days,
        Times.printTimeOfDay(hours.start()),
        Times.printTimeOfDay(hours.end()));
  }
}
