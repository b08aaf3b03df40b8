package dev.frontdesk.booking.bookings;

import dev.frontdesk.booking.availability.Interval;
import dev.frontdesk.booking.patients.Patient;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The rows under the exclusion constraint: one for the doctor, with the buffers, and one for the
 * patient.
 *
 * <p>Writers lock the doctor and then the patient before they look here. So they take turns, a
 * loser learns of the winner by reading, and the constraint is the guarantee and not the queue.
 */
@Singleton
public final class Reservations {
  private static final UUID NO_BOOKING = new UUID(0, 0);

  private final Session session;

  /**
   * Time that is reserved.
   *
   * @param expiresAt set for a hold
   */
  public record Reserved(UUID resource, Interval time, @Nullable Instant expiresAt) {
    public boolean lapsed(Instant now) {
      return expiresAt != null && !now.isBefore(expiresAt);
    }
  }

  Reservations(Session session) {
    this.session = session;
  }

  /**
   * What touches the range, for any of the resources. A booking that is being moved is not in its
   * own way.
   */
  public List<Reserved> within(
      Collection<UUID> resources, Interval range, @Nullable Booking moving) {
    return session
        .createNativeQuery(
            """
            select r.resource_id, lower(r.during) as starts, upper(r.during) as ends, r.expires_at
            from unnest(:resources) as wanted(id) join reservation r on r.resource_id = wanted.id
            where r.during && tstzrange(:from, :until) and r.booking_id <> :moving
            """,
            Object[].class)
        .addScalar("resource_id", UUID.class)
        .addScalar("starts", Instant.class)
        .addScalar("ends", Instant.class)
        .addScalar("expires_at", Instant.class)
        .setParameter("resources", resources.toArray(UUID[]::new))
        .setParameter("from", range.start())
        .setParameter("until", range.end())
        .setParameter("moving", moving == null ? NO_BOOKING : moving.id())
        .getResultList()
        .stream()
        .map(
            row ->
                new Reserved(
                    (UUID) row[0],
                    new Interval((Instant) row[1], (Instant) row[2]),
                    (Instant) row[3]))
        .toList();
  }

  /**
   * Whether a locked patient is free. Lapsed holds with other doctors are cleared out of the way.
   */
  boolean makeRoomFor(Patient patient, Interval time, @Nullable Booking moving, Instant now) {
    List<Reserved> inTheWay = within(List.of(patient.id()), time, moving);
    if (!inTheWay.stream().allMatch(reserved -> reserved.lapsed(now))) {
      return false;
    }
    if (!inTheWay.isEmpty()) {
      session
          .createNativeMutationQuery(
              "delete from reservation where resource_id = :patient and expires_at <= :now")
          .setParameter("patient", patient.id())
          .setParameter("now", now)
          .executeUpdate();
    }
    return true;
  }

  void reserve(Booking booking) {
    session.flush();
    Interval blocked = booking.visit().blocksAt(booking.start());
    session
        .createNativeMutationQuery(
            """
            insert into reservation (booking_id, resource_id, during, expires_at) values
            (:booking, :doctor, tstzrange(:blockedFrom, :blockedUntil), :expiry),
            (:booking, :patient, tstzrange(:from, :until), :expiry)
            """)
        .setParameter("booking", booking.id())
        .setParameter("expiry", booking.expiresAt(), Instant.class)
        .setParameter("doctor", booking.doctor().id())
        .setParameter("blockedFrom", blocked.start())
        .setParameter("blockedUntil", blocked.end())
        .setParameter("patient", booking.patient().id())
        .setParameter("from", booking.start())
        .setParameter("until", booking.time().end())
        .executeUpdate();
  }

  /**
   * Makes a hold's reservations lasting. Fails if a replica whose clock is ahead has already given
   * the patient's time away.
   */
  boolean makeFirm(Booking booking) {
    return session
            .createNativeMutationQuery(
                "update reservation set expires_at = null where booking_id = :booking")
            .setParameter("booking", booking.id())
            .executeUpdate()
        == 2;
  }

  void handOver(Booking booking, Patient other) {
    session
        .createNativeMutationQuery(
            "update reservation set resource_id = :other where booking_id = :booking and"
                + " resource_id = :patient")
        .setParameter("other", other.id())
        .setParameter("booking", booking.id())
        .setParameter("patient", booking.patient().id())
        .executeUpdate();
  }

  void release(Booking booking) {
    session
        .createNativeMutationQuery("delete from reservation where booking_id = :booking")
        .setParameter("booking", booking.id())
        .executeUpdate();
  }
}
