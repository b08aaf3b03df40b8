package dev.frontdesk.scheduling.doctors;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The table {@code shift}. */
@ApplicationScoped
class ShiftRepository implements PanacheRepositoryBase<Shift, UUID> {}
