package dev.frontdesk.booking.diary.bookings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.availability.Interval;
import dev.frontdesk.booking.schedule.availability.VisitLength;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.hibernate.jpa.HibernateHints;

/** The table {@code booking}. */
@ApplicationScoped
public class BookingRepository implements PanacheRepositoryBase<Booking, UUID> {
  /** The end of a query for a clinic's visits that block time and start after an instant. */
  static final String UPCOMING =
      " from booking where clinic_id = ? and starts_at > ? and status not in ('CANCELLED',"
          + " 'DECLINED', 'EXPIRED')";

  private static final String LAPSED_HOLDS =
      " from booking where status = 'HELD' and expires_at <= ? and doctor_id <> all (?)";

  private final Sql sql;
  private final AdvisoryLocks locks;

  BookingRepository(Sql sql, AdvisoryLocks locks) {
    this.sql = sql;
    this.locks = locks;
  }

  /**
   * The live booking that this caller has already made for the patient, visit type and start, with
   * one of the doctors.
   */
  public Optional<Booking> sameAs(
      Caller caller,
      Patient patient,
      List<Doctor> doctors,
      VisitType type,
      Instant start,
      Instant now) {
    return list("patient = ?1 and startsAt = ?2 and visitType = ?3", patient, start, type).stream()
        .filter(
            booking ->
                booking.bookedBy().equals(caller.subject())
                    && booking.status(now).blocksTime()
                    && doctors.stream()
                        .anyMatch(doctor -> doctor.id().equals(booking.doctor().id())))
        .findFirst();
  }

  public Optional<Booking> madeBy(UUID conversation) {
    return find("conversationId", conversation).firstResultOptional();
  }

  /** How many holds and upcoming visits the accounts' patients have at the clinic. */
  long countUpcoming(Set<UUID> accounts, Clinic clinic, Instant now) {
    return count(
        "replaces is null and patient.accountId in ?1 and clinic = ?2 and endsAt > ?3 and status in"
            + " ?4 and (expiresAt is null or expiresAt > ?3)",
        accounts,
        clinic,
        now,
        BookingStatus.PLANNED);
  }

  /** Some of the doctor's lapsed holds, nearest to the instant first. */
  List<Booking> lapsedHolds(UUID doctor, Instant now, Instant near, int most) {
    return getSession()
        .createSelectionQuery(
            "from Booking where doctor.id = :doctor and status = HELD and expiresAt <= :now order"
                + " by abs(extract(epoch from startsAt) - :near), id",
            Booking.class)
        .setParameter("doctor", doctor)
        .setParameter("now", now)
        .setParameter("near", near.getEpochSecond())
        .setMaxResults(most)
        .getResultList();
  }

  List<Booking> holdsWith(Doctor doctor) {
    return list("doctor = ?1 and status = HELD and expiresAt is not null order by id", doctor);
  }

  List<Booking> openReplacementsAt(UUID clinic) {
    return list(
        "clinic.id = ?1 and replaces is not null and status in (HELD, REQUESTED) order by id",
        clinic);
  }

  /**
   * The clinic's bookings that block some of a range, earliest first. No visit is longer than a
   * day.
   */
  public List<Booking> during(Clinic clinic, List<UUID> doctors, Interval range, int most) {
    return find(
            "from Booking b join fetch b.patient where b.clinic.id = ?1 and b.doctor.id in ?2 and"
                + " b.startsAt > ?3 and b.startsAt < ?4 and b.endsAt > ?5 and b.status not in"
                + " (CANCELLED, DECLINED, EXPIRED) order by b.startsAt, b.id",
            clinic.id(),
            doctors,
            range.start().minus(Duration.ofDays(1)),
            range.end(),
            range.start())
        .withHint(HibernateHints.HINT_READ_ONLY, true)
        .range(0, most - 1)
        .list();
  }

  /**
   * The doctors' visits and requests that a schedule change has stranded, and that are not over.
   * Earliest first.
   */
  public List<Booking> stranded(Clinic clinic, List<UUID> doctors, Instant now, int most) {
    return find(
            "clinic.id = ?1 and doctor.id in ?2 and needsAttention and endsAt > ?3 and status in"
                + " (BOOKED, REQUESTED) and replaces is null order by startsAt, id",
            clinic.id(),
            doctors,
            now)
        .range(0, most - 1)
        .list();
  }

  /** In the order in which they were booked. */
  List<Booking> flaggedNeedingRooms(UUID clinic, Interval starts) {
    return list(
        "clinic.id = ?1 and needsAttention and startsAt >= ?2 and startsAt < ?3 and status in ?4"
            + " and visitType.needs is not null order by id",
        clinic,
        starts.start(),
        starts.end(),
        BookingStatus.PLANNED);
  }

  /** Every booking that is or was a seat in the group, oldest first. */
  public List<Booking> inGroup(UUID group) {
    return list("sharing.groupId = ?1 order by id", group);
  }

  public List<Booking> inSeries(UUID series) {
    return list("from Booking b where b.series.seriesId = ?1 order by b.startsAt, b.id", series);
  }

  List<Booking> holdsOf(Patient patient) {
    return list("patient = ?1 and status = HELD order by doctor.id, id", patient);
  }

  /**
   * Whether the account took the time itself, or joined the waitlist itself. Staff may go beyond
   * its cap.
   */
  boolean isOwnDoing(Booking hold, Actor actor) {
    UUID entry = hold.waitlistEntryId();
    return entry == null
        ? hold.bookedBy().equals(actor.id())
        : !getSession()
            .createSelectionQuery(
                "select joinedByStaff from WaitlistEntry where id = :id", Boolean.class)
            .setParameter("id", entry)
            .getSingleResult();
  }

  /** The doctor's planned visits that are not over. No visit is longer than a day. */
  List<Booking> planned(Doctor doctor, Instant now) {
    return list(
        "doctor = ?1 and startsAt > ?2 and endsAt > ?3 and status in ?4",
        doctor,
        now.minus(Duration.ofDays(1)),
        now,
        BookingStatus.PLANNED);
  }

  /** Those of the bookings that are the clinic's, earliest first. */
  public List<Booking> at(UUID clinic, List<UUID> ids) {
    return list("clinic.id = ?1 and id in ?2 order by startsAt, id", clinic, ids);
  }

  List<Booking> of(Patient patient) {
    return list("patient", patient);
  }

  /** Makes other steps of the same conversation wait until this transaction ends. */
  void lockConversation(UUID conversation) {
    locks.take(lockOf(conversation));
  }

  void requireUnfinished(UUID conversation, GuardedInsert rows) {
    rows.requireLock(lockOf(conversation));
    rows.require("not exists (select from booking where conversation_id = ?)", conversation);
  }

  private static String lockOf(UUID conversation) {
    return "conversation " + conversation;
  }

  void refresh(Booking booking) {
    getSession().refresh(booking);
  }

  /** Loads bookings, in the order of the ids, whose changes will be written in one batch. */
  List<Booking> loadBatch(List<UUID> ids) {
    getSession().setJdbcBatchSize(ids.size());
    return getSession().findMultiple(Booking.class, ids);
  }

  /** Writes all changes and forgets all loaded entities, so that long work needs little memory. */
  void flushAndClear() {
    flush();
    getSession().clear();
  }

  List<UUID> clinicsWithLapsedHolds(Instant now, Set<UUID> exceptDoctors) {
    return sql.list(
        "select distinct clinic_id" + LAPSED_HOLDS,
        row -> row.getObject(1, UUID.class),
        now,
        exceptDoctors.toArray(UUID[]::new));
  }

  Optional<UUID> doctorOfOldestLapsedHold(UUID clinic, Instant now, Set<UUID> exceptDoctors) {
    return sql.first(
        "select doctor_id" + LAPSED_HOLDS + " and clinic_id = ? order by expires_at limit 1",
        row -> row.getObject(1, UUID.class),
        now,
        exceptDoctors.toArray(UUID[]::new),
        clinic);
  }

  List<UUID> doctorsWithHolds(UUID clinic) {
    return sql.list(
        "select distinct doctor_id from booking where clinic_id = ? and status = 'HELD'",
        row -> row.getObject(1, UUID.class),
        clinic);
  }

  /** Not loaded as entities, because a clinic may have a hundred thousand. */
  List<ZoneChangePlan.Upcoming> upcoming(ClocksChanged change, Instant now) {
    return sql.list(
        "select id, doctor_id, patient_id, starts_at, ends_at, buffer_before_minutes,"
            + " buffer_after_minutes, status = 'HELD', lost_clock_time, room_ids, group_id,"
            + " squeezed_in"
            + UPCOMING,
        row -> read(row, change),
        change.clinic(),
        now);
  }

  /** Clears every one of the {@link BookingDetails}, all other text, and who booked. */
  void eraseDetailsOf(Patient patient) {
    String details =
        BookingDetails.FIELDS.stream()
            .map(field -> "details." + field.name() + " = null")
            .collect(joining(", "));
    update(
        "update versioned Booking set bookedBy = '', note = null, cancelReason = null, answers ="
            + " null, "
            + details
            + " where patient = ?1",
        patient);
  }

  /** Forgets that an account made bookings as a patient at a clinic, also for its dependants. */
  void eraseBooker(UUID account, UUID clinic) {
    sql.change(
        """
        update booking set booked_by = '', version = version + 1 where booked_by = ? and id in
          (select booking_id from event where actor_id = ? and clinic_id = ? and not actor_is_staff)
        """,
        account.toString(),
        account.toString(),
        clinic);
  }

  void finishErasures() {
    sql.change(
        "update booking set booked_by = '', note = null, cancel_reason = null, answers = null where"
            + " (booked_by <> '' or coalesce(note, cancel_reason, answers) is not null) and"
            + " patient_id in (select id from patient where erased)");
  }

  private static ZoneChangePlan.Upcoming read(ResultSet row, ClocksChanged change)
      throws SQLException {
    Instant start = requireNonNull(Sql.instant(row, 4));
    int minutes = (int) Duration.between(start, requireNonNull(Sql.instant(row, 5))).toMinutes();
    String lost = row.getString(9);
    UUID id = row.getObject(1, UUID.class);
    Sharing sharing =
        new Sharing(
            DoctorVisitRepository.ids(row.getArray(10)),
            row.getObject(11, UUID.class),
            row.getBoolean(12));
    return new ZoneChangePlan.Upcoming(
        id,
        sharing,
        ReservedResource.ofVisit(
            id, row.getObject(2, UUID.class), row.getObject(3, UUID.class), sharing),
        new VisitLength(minutes, row.getInt(6), row.getInt(7)),
        start,
        lost == null ? change.before().reading(start) : LocalDateTime.parse(lost),
        row.getBoolean(8));
  }
}
