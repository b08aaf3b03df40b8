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

/** Makes keys and recognises them. */
@Singleton
public final class AccessKeyIssuer {
  /** Lets a scanner for leaked secrets recognise one. */
  private static final String PREFIX = "fdk_";

  private final RandomSecrets secrets;
  private final IdGenerator ids;
  private final Clock clock;
  private final AccessKeyRepository keys;

  AccessKeyIssuer(RandomSecrets secrets, IdGenerator ids, Clock clock, AccessKeyRepository keys) {
    this.secrets = secrets;
    this.ids = ids;
    this.clock = clock;
    this.keys = keys;
  }

  public Optional<AccessKey> find(String secret) {
    return keys.withHash(RandomSecrets.hash(secret));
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
    keys.persist(key);
    return new StoredResources.New<>(key, Json.object().put("accessKey", secret));
  }
}
