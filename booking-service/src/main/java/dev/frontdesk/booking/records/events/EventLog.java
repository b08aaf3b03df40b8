package dev.frontdesk.booking.records.events;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Writes events. */
@Singleton
public final class EventLog {
  private final Session session;
  private final IdGenerator ids;
  private final Clock clock;

  EventLog(Session session, IdGenerator ids, Clock clock) {
    this.session = session;
    this.ids = ids;
    this.clock = clock;
  }

  public void record(EventType type, Clinic clinic, UUID patient, Actor actor) {
    record(type, clinic, patient, actor, event -> {});
  }

  public void record(
      EventType type, Clinic clinic, UUID patient, Actor actor, Consumer<Event> details) {
    Event event = new Event(ids.next(), clock.instant(), type, clinic, patient, actor);
    details.accept(event);
    session.persist(event);
  }

  /** Hands the history of a duplicate's bookings and waitlist entries to the record that stays. */
  public void reassign(UUID duplicate, UUID patient) {
    session
        .createMutationQuery(
            "update Event set patientId = :patient where patientId = :duplicate and (bookingId is"
                + " not null or waitlistEntryId is not null)")
        .setParameter("patient", patient)
        .setParameter("duplicate", duplicate)
        .executeUpdate();
  }

  /** Whether an account made this record, and nobody has changed it since. */
  public boolean isAsMadeBy(UUID patient, UUID account) {
    return session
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
    session
        .createMutationQuery(
            "update Event set actorId = null, actorName = 'Erased' where patientId = :patient and"
                + " actorId is not null and (not actorIsStaff or actorId = :own)")
        .setParameter("patient", patient)
        .setParameter("own", String.valueOf(ownAccount))
        .executeUpdate();
  }

  /** Forgets what an account did as a patient at a clinic, also for its dependants. */
  public void forgetAccount(UUID account, Clinic clinic) {
    session
        .createMutationQuery(
            "update Event set actorId = null, actorName = 'Erased' where clinic = :clinic and"
                + " actorId = :account and not actorIsStaff")
        .setParameter("clinic", clinic)
        .setParameter("account", account.toString())
        .executeUpdate();
  }
}
