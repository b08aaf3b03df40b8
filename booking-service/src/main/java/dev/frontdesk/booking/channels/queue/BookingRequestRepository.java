package dev.frontdesk.booking.channels.queue;

import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.records.patients.PatientErased;
import dev.frontdesk.booking.records.patients.PatientUnlinked;
import dev.frontdesk.booking.records.patients.PatientsMerged;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.support.rights.MakerRightRepository;
import dev.frontdesk.booking.support.rights.RightLost;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.FairQueueSql;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Stores booking requests. It refuses or deletes those whose sender has lost the right to book, or
 * whose patient was erased or unlinked.
 */
@ApplicationScoped
class BookingRequestRepository implements PanacheRepositoryBase<BookingRequest, UUID> {
  private static final String NEXT =
      FairQueueSql.oldest("booking_request", "status = 'QUEUED'", "id", 10);

  /** Longer than an Idempotency-Key that points to one. */
  private static final Duration KEPT_FOR = Duration.ofDays(2);

  private final Sql sql;
  private final AdvisoryLocks locks;
  private final MakerRightRepository makers;
  private final IdGenerator ids;
  private final Clock clock;

  BookingRequestRepository(
      Sql sql, AdvisoryLocks locks, MakerRightRepository makers, IdGenerator ids, Clock clock) {
    this.sql = sql;
    this.locks = locks;
    this.makers = makers;
    this.ids = ids;
    this.clock = clock;
  }

  record Waiting(UUID id, UUID clinic) {}

  BookingRequest add(Caller caller, BookingCommand command) {
    BookingRequest request = new BookingRequest(ids.next(), caller, command, clock.instant());
    persist(request);
    makers.recordWork(request.id(), caller, command.clinic().id());
    return request;
  }

  /** The oldest queued requests of each clinic, with the clinics taking turns. */
  List<Waiting> oldest() {
    return sql.list(
        NEXT, row -> new Waiting(row.getObject(1, UUID.class), row.getObject(2, UUID.class)));
  }

  List<UUID> decidedAmong(Set<UUID> requests) {
    return sql.list(
        "select id from booking_request where id = any (?) and status <> 'QUEUED'",
        row -> row.getObject(1, UUID.class),
        (Object) requests.toArray(UUID[]::new));
  }

  /** Runs the action, unless another replica is deciding the request or has decided it. */
  boolean ifQueued(UUID id, Consumer<BookingRequest> action) {
    BookingRequest request =
        locks.tryTake("booking request " + id) ? findByIdOptional(id).orElse(null) : null;
    if (request == null || request.status() != BookingRequest.Stage.QUEUED) {
      return false;
    }
    action.accept(request);
    if (request.status() != BookingRequest.Stage.QUEUED) {
      makers.forget(id);
    }
    return true;
  }

  /**
   * Refuses a request whose sender has lost the right to book. If a worker is deciding it at the
   * same time, the row's version lets only one of the two commit.
   */
  void refuseWithItsMaker(@Observes RightLost lost) {
    findByIdOptional(lost.thing())
        .filter(request -> request.status() == BookingRequest.Stage.QUEUED)
        .ifPresent(
            request -> {
              request.refused(
                  Problems.FORBIDDEN
                      .because(Messages.get("booking.booking-request.right-lost"))
                      .problem());
              makers.forget(request.id());
            });
  }

  /**
   * Shifts queued requests when the clinic's zone changes, so that each keeps the local time that
   * its caller chose.
   */
  void keepClockTimes(@Observes ClocksChanged change) {
    list("clinicId = ?1 and status = QUEUED", change.clinic())
        .forEach(request -> request.keepClockTime(change));
  }

  void handOver(@Observes PatientsMerged merge) {
    sql.change(
        "update booking_request set patient_id = ?, answers = replace(answers, ?, ?), version ="
            + " version + 1 where clinic_id = ? and patient_id = ?",
        merge.kept().id(),
        merge.duplicate().id().toString(),
        merge.kept().id().toString(),
        merge.kept().clinicId(),
        merge.duplicate().id());
  }

  /**
   * Deletes an erased patient's requests. The whole row goes, because it names its sender, who may
   * be that patient.
   */
  void dropErased(@Observes PatientErased erasure) {
    UUID clinic = erasure.patient().clinicId();
    drop("clinic_id = ? and patient_id = any (?)", clinic, erasure.records().toArray(UUID[]::new));
    drop(
        "clinic_id = ? and booking_id in (select id from booking where patient_id = ?)",
        clinic,
        erasure.patient().id());
    if (erasure.ownAccount() != null) {
      drop(
          "clinic_id = ? and subject = ? and (patient_id is null or status <> 'QUEUED')",
          clinic,
          erasure.ownAccount().toString());
    }
  }

  /**
   * Deletes the account's refused requests that name no patient record, because a later erasure
   * could not find them.
   */
  void dropUnlinked(@Observes PatientUnlinked unlinked) {
    drop(
        "clinic_id = ? and subject = ? and patient_id is null and status = 'REFUSED'",
        unlinked.patient().clinicId(),
        unlinked.account().toString());
  }

  @Scheduled(every = "1h", delayed = "1m")
  void forgetOld() {
    sql.change(
        "delete from booking_request where status <> 'QUEUED' and created_at < ?",
        clock.instant().minus(KEPT_FOR));
  }

  private void drop(String condition, Object... values) {
    sql.list(
            "delete from booking_request where " + condition + " returning id",
            row -> row.getObject(1, UUID.class),
            values)
        .forEach(makers::forget);
  }
}
