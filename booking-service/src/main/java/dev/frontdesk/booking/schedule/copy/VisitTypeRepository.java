package dev.frontdesk.booking.schedule.copy;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.hibernate.StatelessSession;

/** The table {@code visit_type}: this service's copy of scheduling's visit types. */
@ApplicationScoped
class VisitTypeRepository implements PanacheRepositoryBase<VisitType, UUID> {

  private final StatelessSession detached;

  VisitTypeRepository(StatelessSession detached) {
    this.detached = detached;
  }

  /** Copies that no session manages, oldest first. */
  List<VisitType> detachedOf(UUID clinic) {
    return List.copyOf(
        detached
            .createSelectionQuery(
                "from VisitType where clinicId = :clinic order by id", VisitType.class)
            .setParameter("clinic", clinic)
            .getResultList());
  }

  /**
   * Stores all of a clinic's types. Scheduling never deletes one, so any other was lost in a
   * restore, and is deactivated.
   */
  void storeAll(UUID clinic, List<VisitType> types) {
    types.forEach(getSession()::merge);
    flush();
    update(
        "active = false where clinicId = ?1 and active and id not in ?2",
        clinic,
        types.stream().map(VisitType::id).toList());
  }
}
