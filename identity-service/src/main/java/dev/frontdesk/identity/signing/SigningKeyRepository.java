package dev.frontdesk.identity.signing;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The table {@code signing_key}. */
@ApplicationScoped
class SigningKeyRepository implements PanacheRepositoryBase<SigningKey, String> {

  List<SigningKey> oldestFirst() {
    return list("order by signsFrom");
  }
}
