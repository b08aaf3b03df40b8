package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import org.jspecify.annotations.Nullable;

/** What a form asks for beyond one ordinary visit. */
public record BookingChoices(
    boolean hold,
    boolean override,
    boolean squeezeIn,
    @Nullable Integer minutes,
    @Nullable Repeat repeat) {
  public static final BookingChoices NONE = new BookingChoices(false, false, false, null, null);

  private static final String SQUEEZE_IN = "squeezeIn";

  /** Whether the caller is offered a squeeze-in. A group has its capacity, and no more. */
  public static boolean maySqueezeIn(Caller caller, Clinic clinic, VisitType type) {
    return BookingSource.mayOverride(caller, clinic) && clinic.allowsSqueezeIn() && !type.isGroup();
  }

  /** Refuses what the caller may not ask for, as far as the participants are known. */
  void requirePermitted(Caller caller, Clinic clinic, Participants known) {
    BookingSource.overridden(override, caller, clinic);
    if (minutes != null && !caller.worksFor(clinic.id())) {
      throw Problems.FORBIDDEN.at("minutes", Messages.get("booking.shared.field-is-for-staff"));
    }
    if (squeezeIn) {
      requireSqueezeIn(caller, clinic, known);
    }
    if (repeat != null) {
      requireSeries(caller, clinic, known.visitType());
    }
  }

  private static void requireSqueezeIn(Caller caller, Clinic clinic, Participants known) {
    if (!BookingSource.mayOverride(caller, clinic)) {
      throw Problems.FORBIDDEN.at(SQUEEZE_IN, Messages.get("booking.squeeze-in.for-staff"));
    }
    if (!clinic.allowsSqueezeIn()) {
      throw Problems.FORBIDDEN.at(SQUEEZE_IN, Messages.get("booking.squeeze-in.not-allowed"));
    }
    if (known.visitType() != null && known.visitType().isGroup()) {
      throw Problems.INVALID_FIELDS.at(
          SQUEEZE_IN, Messages.get("booking.squeeze-in.not-for-groups"));
    }
    if (known.candidates().size() > 1) {
      throw Problems.INVALID_FIELDS.at(
          SQUEEZE_IN, Messages.get("booking.squeeze-in.needs-one-doctor"));
    }
  }

  private void requireSeries(Caller caller, Clinic clinic, @Nullable VisitType type) {
    String field = Repeat.REPEAT.name();
    if (hold || squeezeIn) {
      throw Problems.INVALID_FIELDS.at(field, Messages.get("booking.series.not-held-or-squeezed"));
    }
    if (type != null && !type.allowsSeries(caller.worksFor(clinic.id()))) {
      throw type.allowsSeries(true)
          ? Problems.FORBIDDEN.at(field, Messages.get("booking.series.for-staff"))
          : Problems.INVALID_FIELDS.at(field, Messages.get("booking.series.not-for-this-type"));
    }
  }
}
