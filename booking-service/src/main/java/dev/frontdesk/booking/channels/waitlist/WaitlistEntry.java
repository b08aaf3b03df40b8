package dev.frontdesk.booking.channels.waitlist;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.WaitFields;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.DateOrTime;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A patient's wish for a time. It waits, holds one offer at a time, and goes back to its place in
 * the queue when an offer ends unused.
 */
@Entity
public class WaitlistEntry extends VersionedEntity implements PatientData {
  /** Where an entry is in its life. */
  public enum State implements Choice {
    WAITING("booking.waitlist.status.waiting"),
    OFFERED("booking.waitlist.status.offered"),
    BOOKED("booking.waitlist.status.booked"),
    LEFT("booking.waitlist.status.left"),
    EXPIRED("booking.waitlist.status.expired");

    private final String promptKey;

    State(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Patient patient;

  private @Nullable UUID doctorId;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private VisitType visitType;

  private @Nullable Instant wantedFrom;
  private @Nullable Instant wantedUntil;
  private @Nullable Integer earliestMinute;
  private @Nullable Integer latestMinute;

  @Enumerated(EnumType.STRING)
  private State status = State.WAITING;

  private @Nullable UUID offerId;
  private boolean joinedByStaff;

  /** The visit that the patient has, and wants earlier. */
  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Booking replaces;

  protected WaitlistEntry() {}

  WaitlistEntry(
      UUID id,
      Patient patient,
      @Nullable UUID doctorId,
      VisitType visitType,
      Submission form,
      @Nullable Instant until,
      Actor actor) {
    super(id);
    this.patient = patient;
    this.doctorId = doctorId;
    this.visitType = visitType;
    clinic = patient.clinic();
    joinedByStaff = actor.staff();
    ZoneId zone = clinic.zone();
    // The database keeps microseconds, and a repeat must equal what it has kept.
    wantedFrom =
        form.find(WaitFields.FROM, from -> from.asStart(zone).truncatedTo(ChronoUnit.MICROS))
            .orElse(null);
    wantedUntil = until == null ? null : until.truncatedTo(ChronoUnit.MICROS);
    earliestMinute = form.orNull(WaitFields.EARLIEST);
    latestMinute = form.orNull(WaitFields.LATEST);

    if (earliestMinute != null && latestMinute != null && latestMinute < earliestMinute) {
      throw form.refuse(WaitFields.LATEST, Messages.get("booking.waitlist.latest-before-earliest"));
    }
  }

  /** Makes it a wish for an earlier time than this visit's. */
  WaitlistEntry insteadOf(Booking visit) {
    replaces = visit;
    return this;
  }

  /** Follows a change of that visit's start, doctor or type. */
  void follow(Booking visit) {
    wantedUntil = visit.start();
    visitType = visit.visitType();
    doctorId = doctorId == null ? null : visit.doctor().id();
  }

  /** The range in which a visit may start. */
  Interval wanted() {
    return new Interval(
        requireNonNullElse(wantedFrom, Instant.MIN), requireNonNullElse(wantedUntil, Instant.MAX));
  }

  VisitWish wish() {
    return replaces == null
        ? VisitWish.of(clinic, visitType, false)
        : VisitWish.toMove(replaces, false, true);
  }

  boolean suitsTimeOfDay(Instant start) {
    LocalTime time = LocalTime.ofInstant(start, clinic.zone());
    int minute = time.getHour() * 60 + time.getMinute();
    return (earliestMinute == null || minute >= earliestMinute)
        && (latestMinute == null || minute <= latestMinute);
  }

  boolean hasSameWishes(WaitlistEntry other) {
    return Objects.equals(replacesId(), other.replacesId())
        && Objects.equals(doctorId, other.doctorId())
        && visitType.id().equals(other.visitType().id())
        && wanted().equals(other.wanted())
        && Objects.equals(earliestMinute, other.earliestMinute())
        && Objects.equals(latestMinute, other.latestMinute());
  }

  void keepClockTimes(ClocksChanged change) {
    if (replaces != null) {
      wantedUntil = replaces.start();
    } else if (wantedUntil != null) {
      wantedUntil = wantedFrom == null ? change.moved(wantedUntil) : change.moved(wanted()).end();
    }
    if (wantedFrom != null) {
      wantedFrom = change.moved(wantedFrom);
    }
  }

  void become(State next, @Nullable UUID offer) {
    status = next;
    offerId = offer;
  }

  /**
   * The status at this instant. A waiting entry counts as expired once its last date has passed,
   * though that status is never stored.
   */
  State status(Instant now) {
    return status == State.WAITING && !now.isBefore(wanted().end()) ? State.EXPIRED : status;
  }

  State status() {
    return status;
  }

  boolean isOpen() {
    return status == State.WAITING || status == State.OFFERED;
  }

  void handTo(Patient other) {
    patient = other;
  }

  Clinic clinic() {
    return clinic;
  }

  Patient patient() {
    return patient;
  }

  @Nullable UUID doctorId() {
    return doctorId;
  }

  VisitType visitType() {
    return visitType;
  }

  @Nullable DateOrTime from() {
    return wantedFrom == null ? null : DateOrTime.of(wantedFrom, clinic.zone());
  }

  @Nullable DateOrTime until() {
    return wantedUntil == null ? null : DateOrTime.of(wantedUntil, clinic.zone());
  }

  @Nullable Integer earliestMinute() {
    return earliestMinute;
  }

  @Nullable Integer latestMinute() {
    return latestMinute;
  }

  @Nullable UUID offerId() {
    return offerId;
  }

  @Nullable Booking replaces() {
    return replaces;
  }

  @Nullable UUID replacesId() {
    return replaces == null ? null : replaces.id();
  }

  boolean joinedByStaff() {
    return joinedByStaff;
  }

  @Override
  public Stream<Concern> concerns() {
    return patient.concerns();
  }
}
