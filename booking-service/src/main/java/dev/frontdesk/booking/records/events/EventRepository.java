package dev.frontdesk.booking.records.events;

import dev.frontdesk.booking.schedule.copy.Clinic;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table {@code event}. New events are written through {@link EventLog}. */
@ApplicationScoped
public class EventRepository implements PanacheRepositoryBase<Event, UUID> {
  /** In the order of the ids. */
  public List<Event> withIds(List<UUID> ids) {
    return getSession().findMultiple(Event.class, ids);
  }

  /** Oldest first. */
  public List<Event> ofBooking(UUID booking) {
    return list("bookingId = ?1 order by id", booking);
  }

  /** The events that one message tells of, its own among them. Empty for most. */
  public List<Event> toldWith(UUID event) {
    return list("toldWith = ?1 order by startsAt", event);
  }

  void tellAsOne(List<UUID> bookings) {
    flush();
    getSession()
        .createNativeMutationQuery(
            """
            with told as (
              select distinct on (booking_id) id, starts_at from event
              where booking_id in (:bookings) and ends_at > occurred_at and event_type in
                ('booking.booked', 'booking.requested', 'booking.rescheduled', 'booking.cancelled')
              order by booking_id, id desc)
            update event set told_with = (select id from told order by starts_at limit 1)
            where id in (select id from told)
            """)
        .setParameter("bookings", bookings)
        .executeUpdate();
  }

  /** Hands the history of a duplicate's bookings and waitlist entries to the record that stays. */
  public void reassign(UUID duplicate, UUID patient) {
    getSession()
        .createMutationQuery(
            "update Event set patientId = :patient where patientId = :duplicate and (bookingId is"
                + " not null or waitlistEntryId is not null)")
        .setParameter("patient", patient)
        .setParameter("duplicate", duplicate)
        .executeUpdate();
  }

  /** Whether an account made this record, and nobody has changed it since. */
  public boolean isAsMadeBy(UUID patient, UUID account) {
    return getSession()
        .createSelectionQuery(
            "select actorId from Event where patientId = :patient and eventType in"
                + " ('patient.created', 'patient.updated')",
            String.class)
        .setParameter("patient", patient)
        .setMaxResults(2)
        .getResultList()
        .equals(List.of(account.toString()));
  }

  /**
   * Forgets who acted on a patient's side in that patient's events.
   *
   * @param ownAccount the patient's own, which is on that side even if it works for the clinic
   */
  public void forgetActors(UUID patient, @Nullable UUID ownAccount) {
    getSession()
        .createMutationQuery(
            "update Event set actorId = null, actorName = 'Erased' where patientId = :patient and"
                + " actorId is not null and (not actorIsStaff or actorId = :own)")
        .setParameter("patient", patient)
        .setParameter("own", String.valueOf(ownAccount))
        .executeUpdate();
  }

  /** Forgets what an account did as a patient at a clinic, also for its dependants. */
  public void forgetAccount(UUID account, Clinic clinic) {
    getSession()
        .createMutationQuery(
            "update Event set actorId = null, actorName = 'Erased' where clinic = :clinic and"
                + " actorId = :account and not actorIsStaff")
        .setParameter("clinic", clinic)
        .setParameter("account", account.toString())
        .executeUpdate();
  }
}
