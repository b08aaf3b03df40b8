package dev.frontdesk.booking.diary.series;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.diary.bookings.BookingChoices;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingSource;
import dev.frontdesk.booking.diary.bookings.BookingTransition;
import dev.frontdesk.booking.diary.bookings.Repeat;
import dev.frontdesk.booking.diary.slots.SlotApi;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;

/** The resource type and forms of a series. */
public final class SeriesApi {
  static final Field<String> FROM =
      Field.optional(
          "from",
          Message.of("booking.series.field.from"),
          Values.text(64),
          "A visit's start or id, or a date. That visit and the later ones are meant. By default"
              + " the first that the caller may change.");
  static final Field<DateOrTime> SLOT =
      Field.required(
          BookingCommand.SLOT,
          Message.of("booking.series.field.slot"),
          Times.moment(),
          "The new start of the first of them. The others follow at that clock time, as many weeks"
              + " later as the series has them.");
  static final Field<String> DOCTOR =
      Field.optional(
          "doctor",
          Message.of("booking.series.field.doctor"),
          Values.text(200),
          "A doctor's id or reference. By default each visit keeps its own.");
  static final Field<Boolean> OVERRIDE =
      Field.optional(
          "override",
          Message.of("booking.conversation.field.override"),
          Values.flag(),
          "Staff only. As in the conversation.");

  static final Rule<Booking> MAY_CANCEL = BookingTransition.CANCEL.action().rule();
  static final Rule<Booking> MAY_APPROVE = BookingTransition.APPROVE.action().rule();

  /** A move that needs approval is asked for visit by visit. */
  static final Rule<Booking> MAY_MOVE =
      ((Rule<Booking>) BookingTransition::mayMove)
          .and(
              (view, visit) ->
                  Verdict.state(
                      new BookingSource.Move(view.caller(), visit, BookingChoices.NONE).moves()
                          != null,
                      Messages.get("booking.series.moves-need-approval")));

  static final Action<SeriesVisits> CANCEL =
      Action.change(
              "cancel",
              Message.of("booking.series.form.cancel"),
              "Cancels a visit and the later ones. The patient gets one message.",
              SeriesApi::mayCancel)
          .withFields(FROM, BookingTransition.CANCEL_REASON)
          .fittedBy((view, series, draft) -> offer(draft, series.allowed(view, MAY_CANCEL)));
  static final Action<SeriesVisits> MOVE =
      Action.<SeriesVisits>change(
              "move",
              Message.of("booking.series.form.move"),
              "Moves a visit and the later ones: all of them, or none and 409 series-clash. The"
                  + " patient gets one message.",
              (view, series) -> forAny(view, series, MAY_MOVE))
          .withFields(FROM, SLOT, DOCTOR, OVERRIDE)
          .fittedBy(SeriesApi::fitMove);
  static final Action<SeriesVisits> APPROVE =
      Action.change(
          "approve",
          Message.of("booking.series.form.approve"),
          "Approves every visit that waits for it. The patient gets one message.",
          SeriesApi::mayApprove);

  public static final ResourceType<SeriesVisits> SERIES =
      ResourceType.of(
              "series",
              SeriesVisits.class,
              Paths.SERIES,
              "Visits that were booked together, some weeks apart. All are its items, earliest"
                  + " first, also those that are cancelled.")
          .titled(
              series ->
                  Messages.get(
                      "booking.series.title",
                      series.first().visitType().name(),
                      series.first().patient().name()))
          .field(CollectionType.COUNT, series -> series.visits().size())
          .field(Repeat.EVERY_WEEKS.asRequired(), series -> series.series().everyWeeks())
          .field(
              Field.required(
                  "skipped",
                  Message.of("booking.series.field.skipped"),
                  Values.listOf(Times.instant()),
                  "The starts that could not be had when it was booked."),
              series -> series.series().skipped(series.first().clinic().zone()))
          .field(SlotApi.TIME_ZONE, series -> series.first().clinic().zone())
          .link(
              BookingRelations.PATIENT,
              (view, series) -> view.urls().local(Paths.PATIENT, series.first().patient().id()))
          .link(
              Relation.UP,
              (view, series) -> view.urls().local(Paths.PATIENT, series.first().patient().id()))
          .linkToPlace(
              Relation.CLINIC, PlaceNames.CLINIC, (view, series) -> series.first().clinicId())
          .contains(CollectionType.ITEM, BookingApi.BOOKING, (view, series) -> series.visits())
          .action(CANCEL)
          .action(MOVE)
          .action(APPROVE)
          .visibleTo((caller, series) -> series.first().patient().isVisibleTo(caller));

  private SeriesApi() {}

  private static Verdict mayCancel(Viewpoint view, SeriesVisits series) {
    return series.open(view.now()).isEmpty()
        ? new Verdict.Done(Messages.get("booking.series.nothing-left"))
        : forAny(view, series, MAY_CANCEL);
  }

  private static Verdict mayApprove(Viewpoint view, SeriesVisits series) {
    if (!view.caller().worksFor(series.first().clinicId())) {
      return new Verdict.Forbidden(Messages.get("booking.transition.staff-only"));
    }
    return Verdict.unlessDone(
        series.allowed(view, MAY_APPROVE).isEmpty(),
        Messages.get("booking.series.nothing-to-approve"));
  }

  /** Allowed if the last visit is, which is the furthest from any cut-off. */
  private static Verdict forAny(Viewpoint view, SeriesVisits series, Rule<Booking> rule) {
    List<Booking> open = series.open(view.now());
    return open.isEmpty()
        ? Verdict.state(false, Messages.get("booking.series.nothing-left"))
        : rule.check(view, open.get(open.size() - 1));
  }

  private static void fitMove(Viewpoint view, SeriesVisits series, FormDraft draft) {
    offer(draft, series.allowed(view, MAY_MOVE));
    draft.change(
        DOCTOR,
        doctor -> doctor.withOptions(series.doctors().stream().map(Doctor::option).toList()));
    if (!BookingSource.mayOverride(view.caller(), series.first().clinic())) {
      draft.omit(OVERRIDE);
    }
  }

  private static void offer(FormDraft draft, List<Booking> visits) {
    List<Option> options =
        visits.stream()
            .map(
                visit ->
                    new Option(
                        Times.prompt(visit.start(), visit.clinic().zone()),
                        Times.print(visit.start(), visit.clinic().zone())))
            .toList();
    draft.change(FROM, from -> from.withOptions(options).withValue(options.get(0).value()));
  }
}
