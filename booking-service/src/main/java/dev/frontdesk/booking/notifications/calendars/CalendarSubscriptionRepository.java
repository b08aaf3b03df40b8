package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.booking.records.patients.Patient;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

/** The table {@code calendar_subscription}. */
@ApplicationScoped
class CalendarSubscriptionRepository implements PanacheRepositoryBase<CalendarSubscription, UUID> {

  List<CalendarSubscription> of(Patient patient) {
    return list("patient", patient);
  }

  void handOver(Patient from, Patient to) {
    update("patient = ?1 where patient = ?2", to, from);
  }
}
