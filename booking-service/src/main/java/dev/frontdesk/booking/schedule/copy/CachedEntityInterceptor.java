package dev.frontdesk.booking.schedule.copy;

import io.quarkus.hibernate.orm.PersistenceUnitExtension;
import org.hibernate.Interceptor;
import org.jspecify.annotations.Nullable;

/**
 * Lets a booking refer to the entities of a {@link ClinicSnapshot}. Hibernate would ask the
 * database whether each exists.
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
