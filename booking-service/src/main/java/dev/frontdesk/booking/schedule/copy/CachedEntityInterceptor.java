package dev.frontdesk.booking.schedule.copy;

import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import org.hibernate.Interceptor;
import org.jspecify.annotations.Nullable;

/**
 * Tells Hibernate that the entities of a {@link ClinicSnapshot} are already stored. Otherwise it
 * would query for each one that a new booking refers to.
 */
@PersistenceUnitExtension
class CachedEntityInterceptor implements Interceptor {
  @Override
  public @Nullable Boolean isTransient(Object entity) {
    boolean copied =
        entity instanceof Clinic || entity instanceof Doctor || entity instanceof VisitType;
    return copied ? Boolean.FALSE : null;
  }
}
