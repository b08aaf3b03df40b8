package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The resource type and forms of time off. Anyone may see when a doctor is away, but only staff see
 * why.
 */
public final class TimeOffApi {
  /** Bounds the work of publishing one doctor, which other clinics wait behind. */
  private static final int MAX_NOT_OVER = 2000;

  static final Field<DateOrTime> START =
      Field.required(
          "start",
          Message.of("scheduling.time-off.field.start"),
          Times.moment(),
          "A date and time, or a date for the whole day.");
  static final Field<DateOrTime> END =
      Field.required(
          "end",
          Message.of("scheduling.time-off.field.end"),
          Times.moment(),
          "A date and time, or a date to include that whole day.");
  static final Field<String> NOTE =
      Field.optional(
          "note",
          Message.of("scheduling.time-off.field.note"),
          Values.text(500),
          "Why. Only the clinic's staff see it.");

  public static final Relation RELATION =
      new Relation(
          "time-off",
          Message.of("scheduling.time-off.link.time-off"),
          "Time off and closures that are not over yet, earliest first. Always an array.");

  public static final Action<TimeOff> REMOVE =
      Action.change(
          "remove",
          Message.of("scheduling.time-off.form.remove"),
          "Gives the time back. The answer is what it belonged to.",
          Rule.staffOf(timeOff -> timeOff.clinic().id()));

  public static final ResourceType<TimeOff> TIME_OFF =
      withTimes(
              ResourceType.of(
                  "time-off",
                  TimeOff.class,
                  Paths.TIME_OFF,
                  "A time when a doctor is away or the clinic is closed."))
          .titled(TimeOffApi::title)
          .link(
              Relation.UP,
              (view, timeOff) -> {
                UUID doctor = timeOff.doctorId();
                return doctor == null
                    ? view.urls().local(Paths.CLINIC, timeOff.clinic().id())
                    : view.urls().local(Paths.SCHEDULE, doctor);
              })
          .link(Relation.REBOOKING_PLAN, TimeOffApi::rebookingPlan)
          .action(REMOVE.yielding("schedule", PlaceNames.CLINIC))
          .openToAnyone();

  private TimeOffApi() {}

  static <T extends Absence> ResourceBuilder<T> withTimes(ResourceBuilder<T> type) {
    return type.field(
            START, timeOff -> DateOrTime.of(timeOff.startsAt(), timeOff.clinic().timeZone()))
        .field(END, timeOff -> DateOrTime.of(timeOff.endsAt(), timeOff.clinic().timeZone()))
        .fieldFor(
            NOTE,
            (view, timeOff) ->
                view.caller().worksFor(timeOff.clinic().id()) ? timeOff.note() : null);
  }

  /** The form that adds time off to a doctor's schedule or to a clinic. */
  public static <T> Action<T> add(Message title, Function<T, UUID> clinic) {
    return Action.of(
            "add-time-off",
            title,
            "Takes a time out of the working hours. Visits in it are flagged, never cancelled.",
            Action.Style.ADD,
            List.of(START, END, NOTE),
            Rule.staffOf(clinic))
        .yielding(TIME_OFF.name());
  }

  /** Refuses more time off for a doctor or a clinic that has the most already. */
  public static void requireRoom(List<TimeOff> present, Instant now, Submission form) {
    if (Absence.notOver(present.stream(), now).size() >= MAX_NOT_OVER) {
      throw form.refuse(START, Messages.get("scheduling.time-off.too-many", MAX_NOT_OVER));
    }
  }

  private static @Nullable String rebookingPlan(Viewpoint view, TimeOff timeOff) {
    UUID clinic = timeOff.clinic().id();
    UUID doctor = timeOff.doctorId();
    if (!ClinicApi.readsAsStaff(view, clinic)) {
      return null;
    }
    return (doctor == null
            ? view.urls().place(PlaceNames.CLINIC_REBOOKING_PLAN, clinic)
            : view.urls().place(PlaceNames.REBOOKING_PLAN, doctor))
        .orElse(null);
  }

  private static String title(TimeOff timeOff) {
    ZoneId zone = timeOff.clinic().timeZone();
    String from = Times.prompt(timeOff.startsAt(), zone);
    String until = Times.prompt(timeOff.endsAt(), zone);
    return timeOff.doctorId() == null
        ? Messages.get("scheduling.time-off.title.closed", from, until)
        : Messages.get("scheduling.time-off.title.away", from, until);
  }
}
