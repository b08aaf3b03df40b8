package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.patients.StaffNote;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.stream.Stream;

/** The form that changes a visit where it stands. */
final class VisitEditApi {
  static final Field<Integer> MINUTES =
      Field.optional(
          "minutes",
          Message.of("booking.visit.field.minutes"),
          Values.number(1, Times.MINUTES_A_DAY),
          "Staff only. A new length. Without one the visit keeps its own, or takes that of a new"
              + " visitType.");
  static final Field<String> VISIT_TYPE =
      Field.optional(
          "visitType",
          Message.of("booking.visit.field.visitType"),
          Values.text(200),
          "Staff only. The id or name of a visit type that the doctor offers.");
  static final Field<Boolean> OVERRIDE =
      Field.optional(
          "override",
          Message.of("booking.visit.field.runOver"),
          Values.flag(),
          "Staff only. True lets a longer visit run outside the hours or into time off, or a new"
              + " type pass its daily limit, and is recorded.");

  static final Action<Booking> UPDATE =
      Action.<Booking>update(
              Message.of("booking.visit.form.update"),
              Stream.concat(
                      BookingDetails.FIELDS.stream(),
                      Stream.of(StaffNote.FIELD, VISIT_TYPE, MINUTES, OVERRIDE))
                  .toList(),
              VisitEditApi::verdict)
          .fittedBy(VisitEditApi::fit);

  private VisitEditApi() {}

  /**
   * Whether its length and type can still change. A hold follows its visit type, and a seat its
   * group.
   */
  static boolean canBeResized(Booking booking) {
    return booking.status().blocksTime()
        && booking.status() != BookingStatus.HELD
        && !booking.sharing().isSeat();
  }

  private static Verdict verdict(Viewpoint view, Booking booking) {
    if (!booking.patient().inUse()) {
      return Verdict.state(false, Messages.get("booking.transition.patient-record-erased"));
    }
    if (booking.replaces() != null) {
      return Verdict.state(false, Messages.get("booking.visit.edit-the-visit-itself"));
    }
    BookingStatus status = booking.status(view.now());
    return Verdict.state(
        view.caller().worksFor(booking.clinicId()) || status.isPlanned(),
        BookingTransition.reason(booking, status));
  }

  private static void fit(Viewpoint view, Booking booking, FormDraft draft) {
    boolean staff = view.caller().worksFor(booking.clinicId());
    draft.change(VISIT_TYPE, type -> type.withValue(booking.visitType().id().toString()));
    draft.change(OVERRIDE, override -> override.withValue(null));
    if (!staff) {
      draft.omit(StaffNote.FIELD);
    }
    if (!staff || !canBeResized(booking)) {
      draft.omit(VISIT_TYPE).omit(MINUTES).omit(OVERRIDE);
    }
    if (!BookingSource.mayOverride(view.caller(), booking.clinic())) {
      draft.omit(OVERRIDE);
    }
  }
}
