package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to book or move a visit, whichever way it came in. A channel builds it from its input,
 * {@link BookingResolver} fills in its participants, and {@link BookingService} carries it out.
 *
 * @param slot the start, once the caller has chosen one
 */
public record BookingCommand(
    BookingSource source,
    BookingNames names,
    Participants participants,
    @Nullable DateOrTime slot,
    BookingDetails details,
    Answers answers) {
  /** The name of the field that a refusal of the time points to. */
  public static final String SLOT = "slot";

  public static BookingCommand from(BookingSource source) {
    return new BookingCommand(
        source, BookingNames.NONE, Participants.UNKNOWN, null, BookingDetails.NONE, Answers.NONE);
  }

  BookingCommand by(BookingSource other) {
    return new BookingCommand(other, names, participants, slot, details, answers);
  }

  public BookingCommand naming(BookingNames given) {
    return new BookingCommand(source, given, participants, slot, details, answers);
  }

  /** With the records that are known already. The resolver does not look those up. */
  public BookingCommand knowing(Participants known) {
    return new BookingCommand(source, names, known, slot, details, answers);
  }

  public BookingCommand at(@Nullable DateOrTime start) {
    return new BookingCommand(source, names, participants, start, details, answers);
  }

  /** Needs the clinic. */
  public BookingCommand at(Instant start) {
    return at(DateOrTime.of(start, clinic().zone()));
  }

  public BookingCommand with(BookingDetails given) {
    return new BookingCommand(source, names, participants, slot, given, answers);
  }

  public BookingCommand with(Answers given) {
    return new BookingCommand(source, names, participants, slot, details, given);
  }

  /** With the form's answers to the clinic's questions: to all of them, until the type is known. */
  public BookingCommand answering(ObjectNode members) {
    Clinic clinic = participants.clinic();
    VisitType type = participants.visitType();
    return clinic == null
        ? this
        : with(
            answers.after(type == null ? clinic.questions() : clinic.questionsFor(type), members));
  }

  /**
   * Refuses a caller who asks for more than an ordinary visit without the right to. It checks as
   * soon as the clinic is known.
   */
  public void requirePermitted() {
    if (participants.clinic() != null) {
      source.requirePermitted(participants.clinic(), participants);
    }
  }

  /** Whether nothing is left to ask. Only then do all of the methods below work. */
  public boolean isComplete() {
    return participants.hasPatient() && participants.visitType() != null && slot != null;
  }

  public Clinic clinic() {
    return requireNonNull(participants.clinic(), "The command has no clinic yet");
  }

  public VisitType visitType() {
    return requireNonNull(participants.visitType(), "The command has no visit type yet");
  }

  /** Refuses a slot that is only a date, or that the clinic's clocks skip or repeat. */
  public Instant start() {
    try {
      return requireNonNull(slot, "The command has no slot yet").exactly(clinic().zone());
    } catch (InvalidValueException e) {
      throw Problems.INVALID_FIELDS.at(SLOT, e.detail());
    }
  }

  /** A visit that moves keeps its length. */
  public VisitLength length() {
    Booking moving = moving();
    if (moving != null) {
      return moving.visit();
    }
    Integer minutes = source.minutes();
    return minutes == null ? visitType().visit() : visitType().visit().lasting(minutes);
  }

  /** Needs the clinic and the visit type. */
  public VisitWish wish() {
    Booking moving = moving();
    return moving == null
        ? new VisitWish(
            clinic(), visitType(), length(), actor().staff(), source.repeat() != null, null, false)
        : VisitWish.toMove(moving, actor().staff(), source.replaces() != null);
  }

  private @Nullable Booking moving() {
    return source.moves() == null ? source.replaces() : source.moves();
  }

  public Actor actor() {
    return source.actor(clinic());
  }

  public WaivedRules waivedRules() {
    return source.waivedRules(clinic());
  }
}
