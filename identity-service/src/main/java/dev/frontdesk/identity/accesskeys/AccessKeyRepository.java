package dev.frontdesk.identity.accesskeys;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;

/** The table {@code access_key}. */
@ApplicationScoped
public class AccessKeyRepository implements PanacheRepositoryBase<AccessKey, UUID> {

  Optional<AccessKey> withHash(String hash) {
    return find("keyHash", hash).singleResultOptional();
  }
}
