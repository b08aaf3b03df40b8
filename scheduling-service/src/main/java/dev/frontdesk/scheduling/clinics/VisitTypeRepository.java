package dev.frontdesk.scheduling.clinics;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The table {@code visit_type}. */
@ApplicationScoped
class VisitTypeRepository implements PanacheRepositoryBase<VisitType, UUID> {}
