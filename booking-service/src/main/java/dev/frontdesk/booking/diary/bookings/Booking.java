package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.Room;
import dev.frontdesk.booking.schedule.availability.Timetable;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.availability.WaivedRules;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.questions.ClinicQuestion;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A patient's visit to a doctor. It keeps the length and buffers that it was made with. */
@Entity
public class Booking extends VersionedEntity implements PatientData {
  /** Stands in place of a form for a hold that Frontdesk has cancelled. */
  static final String WITHDRAWN = "withdrawn";

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Doctor doctor;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Patient patient;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private VisitType visitType;

  @Enumerated(EnumType.STRING)
  private BookingStatus status;

  private @Nullable String statusBy;
  private Instant startsAt;
  private Instant endsAt;
  private int bufferBeforeMinutes;
  private int bufferAfterMinutes;

  /** Hibernate loads this as null when all of its columns are null. */
  private @Nullable BookingDetails details;

  private @Nullable Instant expiresAt;
  private boolean overridden;

  // A visit that was knowingly put outside the hours, or into time off, is not stranded by that.
  private boolean placedOutsideHours;
  private boolean placedInTimeOff;

  /**
   * The local time that the patient was told, if a change of zone could not keep it. Stored as
   * text, so that no driver or database reads it in a zone.
   */
  private @Nullable String lostClockTime;

  private boolean needsAttention;
  private String bookedBy;

  @Column(updatable = false)
  private @Nullable UUID conversationId;

  private @Nullable UUID waitlistEntryId;

  /** For staff only. It is no part of {@link #details}, so that no file or message can hold it. */
  private @Nullable String note;

  private @Nullable String cancelReason;
  private @Nullable Instant arrivedAt;
  private @Nullable String answers;
  private boolean attendanceConfirmed;
  private Sharing sharing;
  private @Nullable SeriesPlace series;

  /** Whether staff chose its minutes, so that as a hold it does not follow its type's. */
  private boolean ownLength;

  /** The visit that moves to this time, if this offer or request is accepted. */
  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Booking replaces;

  /**
   * The offer or request that was last opened for this visit. Setting it raises the version, which
   * settles a race between the two.
   */
  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Booking replacement;

  protected Booking() {}

  Booking(UUID id, Claim claim, BookingCommand command, Patient patient, Instant now) {
    super(id);
    this.patient = patient;
    BookingSource source = command.source();
    clinic = claim.clinic();
    series = source.series();
    ownLength = source.minutes() != null;
    visitType = command.visitType();
    details = command.details();
    setAnswers(command.answers());
    bookedBy = requireNonNullElse(command.actor().id(), "");
    conversationId = source.conversation();
    waitlistEntryId = source instanceof BookingSource.WaitlistOffer offer ? offer.entry() : null;
    Duration holdFor = source.holdFor(clinic);
    replaces = source.replaces();
    status =
        holdFor == null
            ? firmStatus(visitType, replaces != null, command.actor())
            : BookingStatus.HELD;
    expiresAt = holdFor == null ? null : now.plus(holdFor).truncatedTo(ChronoUnit.SECONDS);
    place(claim);
    // A hold expires by its start, unless staff hold a time that has already begun, for a walk-in.
    if (!overridden || startsAt.isAfter(now)) {
      endHoldByStart();
    }
    needsAttention = !claim.timetable().active() && endsAt.isAfter(now);
  }

  private void endHoldByStart() {
    if (expiresAt != null && expiresAt.isAfter(startsAt)) {
      expiresAt = startsAt;
    }
  }

  /**
   * The status once confirmed: requested if the visit or its move needs approval, unless staff act.
   */
  BookingStatus firmStatus(Actor actor) {
    return firmStatus(visitType, replaces != null, actor);
  }

  private static BookingStatus firmStatus(VisitType type, boolean move, Actor actor) {
    boolean needsApproval = move ? type.moveNeedsApproval() : type.needsApproval();
    return needsApproval && !actor.staff() ? BookingStatus.REQUESTED : BookingStatus.BOOKED;
  }

  private void place(Claim claim) {
    Interval time = claim.visit().at(claim.start());
    doctor = claim.doctor();
    sharing = claim.sharing();
    startsAt = time.start();
    endsAt = time.end();
    bufferBeforeMinutes = claim.visit().bufferBeforeMinutes();
    bufferAfterMinutes = claim.visit().bufferAfterMinutes();
    overridden = claim.waived() == WaivedRules.OVERRIDE;
    placedOutsideHours = !claim.timetable().withinHours(visitType.id(), time);
    placedInTimeOff = claim.timetable().inTimeOff(time);
    lostClockTime = null;
    needsAttention = false;
    attendanceConfirmed = false;
  }

  void moveTo(Claim claim) {
    place(claim);
  }

  /** Moves it because the clinic's clocks have changed. */
  void shiftTo(Instant start) {
    endsAt = visit().at(start).end();
    startsAt = start;
    endHoldByStart();
  }

  void loseClockTime(LocalDateTime told) {
    lostClockTime = told.toString();
    needsAttention = true;
  }

  /**
   * Clears the lost local time. {@code needsAttention} is reviewed later, with the doctor's new
   * hours, which follow every change of zone.
   */
  void clearLostClockTime() {
    lostClockTime = null;
  }

  void resize(VisitLength visit) {
    endsAt = visit.at(startsAt).end();
    bufferBeforeMinutes = visit.bufferBeforeMinutes();
    bufferAfterMinutes = visit.bufferAfterMinutes();
  }

  /** Notes that staff have let it run outside the hours, or into time off. */
  void allowOutside(Timetable timetable) {
    overridden = true;
    placedOutsideHours = !timetable.withinHours(visitType.id(), time());
    placedInTimeOff = timetable.inTimeOff(time());
  }

  /** Gives it these values, and says whether any is new. */
  boolean describe(VisitType type, BookingDetails given, @Nullable String staffNote) {
    boolean changed =
        !type.id().equals(visitType.id())
            || !given.equals(details())
            || !Objects.equals(staffNote, note);
    if (changed) {
      visitType = type;
      details = given;
      note = staffNote;
    }
    return changed;
  }

  void setCancelReason(@Nullable String reason) {
    cancelReason = reason;
  }

  final void setAnswers(Answers given) {
    answers = given.all().isEmpty() ? null : given.toJson().toString();
  }

  void confirmAttendance() {
    attendanceConfirmed = true;
  }

  void setArrivedAt(@Nullable Instant instant) {
    arrivedAt = instant;
  }

  void setReplacement(@Nullable Booking open) {
    replacement = open;
  }

  void become(BookingStatus next, @Nullable String byForm) {
    status = next;
    statusBy = byForm;
    expiresAt = next == BookingStatus.EXPIRED ? expiresAt : null;
    needsAttention = needsAttention && next.isPlanned();
    lostClockTime = needsAttention ? lostClockTime : null;
  }

  /**
   * Whether the booking no longer fits the schedule. A booked visit survives the retirement of its
   * visit type. A hold or a request does not, since the clinic has not agreed to it yet.
   */
  boolean isStrandedBy(Timetable timetable) {
    return lostClockTime != null
        || lacksRoom()
        || !fits(timetable, visitType, time())
        || (status != BookingStatus.BOOKED && !isStillOffered());
  }

  boolean lacksRoom() {
    return !visitType.needs().isEmpty()
        && !clinic.rooms().serve(sharing.rooms(), visitType.needs(), time());
  }

  boolean fits(Timetable timetable, VisitType type, Interval time) {
    boolean hoursGone =
        !placedOutsideHours
            && time.start().isBefore(timetable.knownUntil())
            && !timetable.withinHours(type.id(), time);
    return timetable.active() && !hoursGone && (placedInTimeOff || !timetable.inTimeOff(time));
  }

  boolean isStillOffered() {
    return visitType.active() && doctor.offers(visitType);
  }

  /**
   * Whether a schedule change took its time away, so that moving or cancelling it is not the
   * patient's choice.
   */
  boolean hasLostItsHours() {
    return needsAttention && lostClockTime == null;
  }

  void setNeedsAttention(boolean needsAttention) {
    this.needsAttention = needsAttention;
  }

  void handTo(Patient other) {
    patient = other;
  }

  /** The status at this instant. A lapsed hold counts as expired even before that is stored. */
  public BookingStatus status(Instant now) {
    return status == BookingStatus.HELD && expiresAt != null && !now.isBefore(expiresAt)
        ? BookingStatus.EXPIRED
        : status;
  }

  /** The stored status, which for a lapsed hold may still be held. */
  public BookingStatus status() {
    return status;
  }

  @Nullable String statusBy() {
    return statusBy;
  }

  public Clinic clinic() {
    return clinic;
  }

  public UUID clinicId() {
    return clinic.id();
  }

  public Doctor doctor() {
    return doctor;
  }

  public Patient patient() {
    return patient;
  }

  public VisitType visitType() {
    return visitType;
  }

  public Instant start() {
    return startsAt;
  }

  public Interval time() {
    return new Interval(startsAt, endsAt);
  }

  public VisitLength visit() {
    return new VisitLength(
        (int) Duration.between(startsAt, endsAt).toMinutes(),
        bufferBeforeMinutes,
        bufferAfterMinutes);
  }

  public BookingDetails details() {
    return requireNonNullElse(details, BookingDetails.NONE);
  }

  public Sharing sharing() {
    return sharing;
  }

  void setSharing(Sharing changed) {
    sharing = changed;
  }

  public List<String> roomNames() {
    return sharing.rooms().isEmpty()
        ? List.of()
        : clinic.rooms().withIds(sharing.rooms()).map(Room::name).toList();
  }

  public @Nullable SeriesPlace series() {
    return series;
  }

  /**
   * Whether, as a hold, it takes on a new length of its type. An offer of an earlier time is as
   * long as its visit, and a seat as its group.
   */
  boolean followsItsType() {
    return replaces == null && !ownLength && !sharing.isSeat();
  }

  public @Nullable Booking replaces() {
    return replaces;
  }

  /** The offer or request that would move this visit, while it keeps its time. */
  public @Nullable Booking replacement() {
    return replacement != null && replacement.status().blocksTime() ? replacement : null;
  }

  /** This booking, and its replacement or the visit that it replaces. */
  Stream<Booking> withPartner() {
    return Stream.concat(
        Stream.of(this), Stream.ofNullable(replaces == null ? replacement() : replaces));
  }

  /** Whether it has ended because the visit that it replaces has taken its time. */
  public boolean wasAccepted() {
    return replaces != null
        && (BookingTransition.CONFIRM.formName().equals(statusBy)
            || BookingTransition.APPROVE.formName().equals(statusBy))
        && status == BookingStatus.CANCELLED;
  }

  @Nullable String note() {
    return note;
  }

  public @Nullable String cancelReason() {
    return cancelReason;
  }

  Answers answers() {
    return answers == null ? Answers.NONE : Answers.of(Json.stored(answers));
  }

  /** What the clinic now asks for this kind of visit. */
  List<ClinicQuestion> questions() {
    return clinic.questionsFor(visitType);
  }

  public boolean attendanceConfirmed() {
    return attendanceConfirmed;
  }

  @Nullable Instant arrivedAt() {
    return arrivedAt;
  }

  public @Nullable Instant expiresAt() {
    return expiresAt;
  }

  boolean overridden() {
    return overridden;
  }

  public boolean needsAttention() {
    return needsAttention;
  }

  String bookedBy() {
    return bookedBy;
  }

  public @Nullable UUID waitlistEntryId() {
    return waitlistEntryId;
  }

  @Override
  public Stream<Concern> concerns() {
    return patient().concerns();
  }
}
