package dev.frontdesk.identity.providers;

import dev.frontdesk.kit.store.ListQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The table {@code identity_provider}. */
@ApplicationScoped
public class IdentityProviderRepository implements PanacheRepositoryBase<IdentityProvider, UUID> {
  public List<IdentityProvider> of(Collection<UUID> clinics) {
    return list("clinic in ?1 order by id", clinics);
  }

  /** Those whose own or whose clinic's name holds the text. */
  public List<IdentityProvider> named(String part, int most) {
    return find(
            "from IdentityProvider where "
                + ListQuery.containsInAnyCase("concat(clinicName, ' ', name)").replace("?", "?1")
                + " order by clinicName, id",
            part)
        .range(0, most - 1)
        .list();
  }
}
