package dev.frontdesk.booking.notifications.mail;

import dev.frontdesk.booking.notifications.feed.EventsPublished;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.Transactions;
import dev.frontdesk.mail.MailSender;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.UUID;
import org.hibernate.Session;

/**
 * Plans one reminder for each booked visit, and queues it when the clinic's time for it has come.
 */
@Singleton
public final class ReminderRepository {
  private final Session session;
  private final AdvisoryLocks locks;
  private final MailSender mailSender;
  private final Clock clock;

  ReminderRepository(Session session, AdvisoryLocks locks, MailSender mailSender, Clock clock) {
    this.session = session;
    this.locks = locks;
    this.mailSender = mailSender;
    this.clock = clock;
  }

  /**
   * Plans the reminders of newly booked and moved visits. A move replaces the reminder, and a
   * change of zone only shifts it. Whether the visit is still on is checked just before sending.
   */
  void plan(@Observes EventsPublished published) {
    session
        .createNativeMutationQuery(
            """
            insert into reminder (booking_id, event_id, clinic_id, starts_at, planned_at)
            select distinct on (e.booking_id) e.booking_id, e.id, e.clinic_id, e.starts_at, e.occurred_at
            from feed_entry f join event e on e.id = f.event_id
            where f.position > :after and f.position <= :upTo
              and e.event_type in ('booking.booked', 'booking.rescheduled')
            order by e.booking_id, f.position desc
            on conflict (booking_id) do update
            set event_id = excluded.event_id, starts_at = excluded.starts_at,
              planned_at = case when (select actor_id from event where id = excluded.event_id) is null
                then reminder.planned_at + (excluded.starts_at - reminder.starts_at) else excluded.planned_at end
            """)
        .setParameter("after", published.after())
        .setParameter("upTo", published.upTo())
        .executeUpdate();
  }

  /** Puts back a reminder that was queued before its visit was stranded. */
  public void hold(UUID booking, UUID event) {
    session
        .createNativeMutationQuery(
            """
            insert into reminder (booking_id, event_id, clinic_id, starts_at, planned_at)
            select :booking, id, clinic_id, starts_at, '-infinity' from event where id = :event
            on conflict (booking_id) do nothing
            """)
        .setParameter("booking", booking)
        .setParameter("event", event)
        .executeUpdate();
  }

  /**
   * Queues the reminders that are due. A visit that was booked or moved after its reminder was due
   * gets none, since the patient has just been told. Its row stays until the visit starts, as does
   * a stranded visit's, because either visit can still change.
   */
  @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void queueDue() {
    Transactions.run(
        () -> {
          if (locks.tryTake("reminders")) {
            session
                .createNativeMutationQuery(
                    """
                    with due as (
                      delete from reminder r using clinic c
                      where r.clinic_id = c.id and r.booking_id = any (array(
                          -- Clinic by clinic, so that the index is used and only what is due is read.
                          select unnest(array(select booking_id from reminder where clinic_id = k.id
                            and starts_at <= cast(:now as timestamptz) + make_interval(mins => k.reminder_minutes)))
                          from clinic k))
                        and r.starts_at <= cast(:now as timestamptz) + make_interval(mins => c.reminder_minutes)
                        and (r.starts_at <= :now
                          or r.planned_at < r.starts_at - make_interval(mins => c.reminder_minutes)
                            and not (select needs_attention from booking where id = r.booking_id))
                      returning r.*),
                    texts as (
                      insert into queued_text (clinic_id, booking_id, event_id, reminder, due_at)
                      select d.clinic_id, d.booking_id, d.event_id, true, :now
                      from due d join booking b on b.id = d.booking_id join patient p on p.id = b.patient_id
                      where d.starts_at > :now and p.contact_by in ('SMS', 'BOTH'))
                    insert into queued_mail (booking_id, event_id, reminder, queued_at, due_at)
                    select booking_id, event_id, true, :now, :now from due where :open and starts_at > :now
                    """)
                .setParameter("now", clock.instant())
                .setParameter("open", mailSender.isOpen())
                .executeUpdate();
          }
        });
  }
}
