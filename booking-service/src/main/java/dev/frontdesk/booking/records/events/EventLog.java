package dev.frontdesk.booking.records.events;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.GuardedInsert;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes events. */
@Singleton
public final class EventLog {
  private final IdGenerator ids;
  private final Clock clock;
  private final EventRepository events;
  private final jakarta.enterprise.event.Event<EventRecorded> recorded;

  EventLog(
      IdGenerator ids,
      Clock clock,
      EventRepository events,
      jakarta.enterprise.event.Event<EventRecorded> recorded) {

    this.ids = ids;
    this.clock = clock;
    this.events = events;
    this.recorded = recorded;
  }

  public void record(EventType type, Clinic clinic, UUID patient, Actor actor) {
    record(type, clinic, patient, actor, event -> {});
  }

  public void record(
      EventType type, Clinic clinic, UUID patient, Actor actor, Consumer<Event> details) {
    Event event = describe(type, clinic, patient, actor, details);
    events.persist(event);
    announce(event, actor);
  }

  /** Records it with these rows, and not in a transaction. */
  public void record(
      EventType type,
      Clinic clinic,
      UUID patient,
      Actor actor,
      Consumer<Event> details,
      GuardedInsert rows) {
    Event event = describe(type, clinic, patient, actor, details);
    rows.addEntity(event);
    rows.afterwards(() -> announce(event, actor));
  }

  private Event describe(
      EventType type, Clinic clinic, UUID patient, Actor actor, Consumer<Event> details) {
    Event event = new Event(ids.next(), clock.instant(), type, clinic, patient, actor);
    details.accept(event);
    return event;
  }

  private void announce(Event event, Actor actor) {
    recorded.fire(
        new EventRecorded(
            event.type(), new PatientData.Concern(event.clinicId(), event.patientId()), actor));
  }

  /** Has one message tell of the latest change to each of a patient's bookings. */
  public void tellAsOne(List<UUID> bookings) {
    if (bookings.size() > 1) {
      events.tellAsOne(bookings);
    }
  }
}
