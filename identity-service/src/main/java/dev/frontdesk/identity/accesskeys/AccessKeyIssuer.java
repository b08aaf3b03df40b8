package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;

/** Makes keys and recognises them. */
@Singleton
public final class AccessKeyIssuer {
  /** Lets a scanner for leaked secrets recognise one. */
  private static final String PREFIX = "fdk_";

  private final Session session;
  private final RandomSecrets secrets;
  private final IdGenerator ids;
  private final Clock clock;

  AccessKeyIssuer(Session session, RandomSecrets secrets, IdGenerator ids, Clock clock) {
    this.session = session;
    this.secrets = secrets;
    this.ids = ids;
    this.clock = clock;
  }

  public Optional<AccessKey> find(String secret) {
    return session
        .createSelectionQuery("from AccessKey where keyHash = :hash", AccessKey.class)
        .setParameter("hash", RandomSecrets.hash(secret))
        .uniqueResultOptional();
  }

  StoredResources.New<AccessKey> make(Account account, UUID clinic, String name, Scope scope) {
    String secret = PREFIX + secrets.next();
    AccessKey key =
        new AccessKey(
            ids.next(),
            account.proof(),
            clinic,
            name,
            scope,
            RandomSecrets.hash(secret),
            clock.instant());
    session.persist(key);
    return new StoredResources.New<>(key, Json.object().put("accessKey", secret));
  }
}
