package dev.frontdesk.scheduling.doctors;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;

/** The table {@code doctor}. */
@ApplicationScoped
public class DoctorRepository implements PanacheRepositoryBase<Doctor, UUID> {

  /** Loads them together, so that their shifts and time off are then loaded together too. */
  public void preload(List<UUID> ids) {
    getSession().findMultiple(Doctor.class, ids);
  }

  /** Forgets every entity that was loaded, as after one of them could not be read. */
  public void clearSession() {
    getSession().clear();
  }

  /** A clinic's doctors, oldest entry first. */
  public List<Doctor> at(UUID clinic) {
    return list("clinic.id = ?1 order by id", clinic);
  }
}
