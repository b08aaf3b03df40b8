package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.TimetableCache;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Carries out a status form whose rule has allowed it. Needs a transaction. */
@Singleton
public final class TransitionService {
  private final Diary diary;
  private final TimeClaimer claimer;
  private final AccountBookingLimits limits;
  private final StrandedVisitFlagger flagger;
  private final TimetableCache timetables;
  private final RoomService rooms;

  TransitionService(
      Diary diary,
      TimeClaimer claimer,
      AccountBookingLimits limits,
      StrandedVisitFlagger flagger,
      TimetableCache timetables,
      RoomService rooms) {
    this.diary = diary;
    this.claimer = claimer;
    this.limits = limits;
    this.flagger = flagger;
    this.timetables = timetables;
    this.rooms = rooms;
  }

  /** Takes the locks that a step needs. Call it before the rule is asked. */
  public void open(Booking booking) {
    Booking visit = booking.replaces();
    if (visit != null) {
      diary.open(visit, booking.doctor());
    }
    diary.open(booking);
  }

  public void take(
      BookingTransition step, Booking booking, Viewpoint view, @Nullable String cancelReason) {
    Actor actor = Actor.of(view.caller(), booking.clinicId());
    if (step == BookingTransition.CONFIRM) {
      limits.requireRoomToConfirm(view, booking);
    }
    BookingStatus next = step.outcome(booking, actor);
    Booking visit = booking.replaces();
    if (visit != null && next == BookingStatus.BOOKED) {
      diary.endAsAccepted(booking, step, actor);
      diary.move(
          visit,
          claimer.claim(
              booking.doctor(),
              VisitWish.toMove(visit, actor.staff(), false),
              booking.start(),
              booking.overridden() ? WaivedRules.OVERRIDE : WaivedRules.ACCEPTED,
              booking.sharing().squeezedIn()),
          actor);
      return;
    }
    if (!next.blocksTime() && booking.patient().inUse()) {
      booking.setCancelReason(cancelReason);
    }
    diary.advance(booking, step, actor);
    if (step == BookingTransition.UNDO_CHECK_IN || step == BookingTransition.UNDO_NO_SHOW) {
      Timetable timetable = timetables.lock(booking.doctor().id());
      rooms.repair(booking);
      flagger.review(booking, timetable);
    }
  }
}
