package dev.frontdesk.booking.diary.bookings;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The channel that a {@link BookingCommand} comes from, with every rule that differs between
 * channels. The default methods are the rules of an ordinary booking. To add a channel, add a
 * record here.
 */
public sealed interface BookingSource {
  /** Whose rights limit what can be named and booked. Offers and imports have no caller. */
  default Optional<Caller> booker() {
    return Optional.empty();
  }

  /** Whom the events name. */
  default Actor actor(Clinic clinic) {
    return booker().map(caller -> Actor.of(caller, clinic.id())).orElse(Actor.SYSTEM);
  }

  default WaivedRules waivedRules(Clinic clinic) {
    return WaivedRules.NONE;
  }

  /** Refuses what the caller asks for without the right to. */
  default void requirePermitted(Clinic clinic, Participants known) {}

  /** The length that was asked for, if not the visit type's. */
  default @Nullable Integer minutes() {
    return null;
  }

  /** Whether the visit may go on top of the doctor's others. */
  default boolean squeezesIn() {
    return false;
  }

  /** The series that is asked for. */
  default @Nullable Repeat repeat() {
    return null;
  }

  /** The series that the new booking belongs to. */
  default @Nullable SeriesPlace series() {
    return null;
  }

  /** How long the time is held, or null for a booking that needs no confirmation. */
  default @Nullable Duration holdFor(Clinic clinic) {
    return null;
  }

  /** The conversation that the booking ends. A conversation books only once. */
  default @Nullable UUID conversation() {
    return null;
  }

  /** The booking that gets the time, where no new one is made. */
  default @Nullable Booking moves() {
    return null;
  }

  /** The visit that will move to the new booking's time, once that is accepted. */
  default @Nullable Booking replaces() {
    return null;
  }

  /** Whether this doctor may be named. */
  default boolean accepts(Doctor doctor) {
    return doctor.active();
  }

  /** What to tell a caller whose text for this part matches nothing. */
  default String notFound(BookingNames.Part part) {
    return switch (part) {
      case CLINIC -> Messages.get("booking.resolver.unknown-clinic");
      case PATIENT -> Messages.get("booking.resolver.unknown-patient");
      case DOCTOR -> Messages.get("booking.resolver.unknown-doctor");
      case VISIT_TYPE -> Messages.get("booking.resolver.unknown-visit-type");
    };
  }

  /** An OAuth client works for its clinic, but only a person may lift the rules. */
  static boolean mayOverride(Caller caller, Clinic clinic) {
    return caller.isAccount() && caller.worksFor(clinic.id());
  }

  static WaivedRules overridden(boolean asked, Caller caller, Clinic clinic) {
    if (asked && !mayOverride(caller, clinic)) {
      throw Problems.FORBIDDEN.at(
          "override", Messages.get("booking.resolver.override-is-for-staff"));
    }
    return asked ? WaivedRules.OVERRIDE : WaivedRules.NONE;
  }

  /** A form of the conversation or of {@code /booking}, decided at once or from the queue. */
  record BookingForm(Caller caller, @Nullable UUID conversation, BookingChoices choices)
      implements BookingSource {
    @Override
    public Optional<Caller> booker() {
      return Optional.of(caller);
    }

    @Override
    public WaivedRules waivedRules(Clinic clinic) {
      return overridden(choices.override(), caller, clinic);
    }

    @Override
    public void requirePermitted(Clinic clinic, Participants known) {
      choices.requirePermitted(caller, clinic, known);
    }

    @Override
    public @Nullable Duration holdFor(Clinic clinic) {
      return choices.hold() ? clinic.holdTime() : null;
    }

    @Override
    public @Nullable Integer minutes() {
      return choices.minutes();
    }

    @Override
    public boolean squeezesIn() {
      return choices.squeezeIn();
    }

    @Override
    public @Nullable Repeat repeat() {
      return choices.repeat();
    }
  }

  /** One visit of the series that a form asks for. Only the first ends the conversation. */
  record SeriesVisit(BookingSource form, SeriesPlace series, @Nullable UUID conversation)
      implements BookingSource {
    @Override
    public Optional<Caller> booker() {
      return form.booker();
    }

    @Override
    public @Nullable Integer minutes() {
      return form.minutes();
    }
  }

  /** A new time, and perhaps another doctor, for a booking. The visit keeps its length. */
  record Move(Caller caller, Booking booking, BookingChoices choices) implements BookingSource {
    @Override
    public Optional<Caller> booker() {
      return Optional.of(caller);
    }

    @Override
    public WaivedRules waivedRules(Clinic clinic) {
      return overridden(choices.override(), caller, clinic);
    }

    @Override
    public void requirePermitted(Clinic clinic, Participants known) {
      choices.requirePermitted(caller, clinic, known);
    }

    @Override
    public boolean squeezesIn() {
      return choices.squeezeIn();
    }

    @Override
    public @Nullable Booking moves() {
      return needsApproval() ? null : booking;
    }

    @Override
    public @Nullable Booking replaces() {
      return needsApproval() ? booking : null;
    }

    private boolean needsApproval() {
      return booking.status() == BookingStatus.BOOKED
          && booking.visitType().moveNeedsApproval()
          && !caller.worksFor(booking.clinicId());
    }

    @Override
    public boolean accepts(Doctor doctor) {
      return doctor.id().equals(booking.doctor().id()) || doctor.offers(booking.visitType());
    }

    @Override
    public String notFound(BookingNames.Part part) {
      return Messages.get("booking.resolver.move.unknown-doctor");
    }
  }

  /** A move of a stranded visit, by a rebooking plan. */
  record Rebooking(Caller caller, Booking booking) implements BookingSource {
    @Override
    public Optional<Caller> booker() {
      return Optional.of(caller);
    }

    @Override
    public WaivedRules waivedRules(Clinic clinic) {
      return WaivedRules.REBOOKING;
    }

    @Override
    public Booking moves() {
      return booking;
    }
  }

  /** The form that joins the waitlist. It is resolved, but has no slot and books nothing yet. */
  record WaitlistForm(Caller caller) implements BookingSource {
    @Override
    public Optional<Caller> booker() {
      return Optional.of(caller);
    }
  }

  /** A free time that is held for a waitlist entry. */
  record WaitlistOffer(UUID entry, @Nullable Booking replaces) implements BookingSource {

    @Override
    public WaivedRules waivedRules(Clinic clinic) {
      return WaivedRules.OFFER;
    }

    @Override
    public Duration holdFor(Clinic clinic) {
      return clinic.offerTime();
    }
  }

  /**
   * A row of a file. The visit was agreed elsewhere, so its doctor and type may be retired by now.
   *
   * @param minutes the row's own length, if it gives one
   */
  record ImportedRow(Actor sender, @Nullable Integer minutes) implements BookingSource {
    @Override
    public Actor actor(Clinic clinic) {
      return sender;
    }

    @Override
    public WaivedRules waivedRules(Clinic clinic) {
      return WaivedRules.IMPORT;
    }

    @Override
    public String notFound(BookingNames.Part part) {
      return Messages.get("booking.resolver.import.unknown-visit-type");
    }
  }
}
