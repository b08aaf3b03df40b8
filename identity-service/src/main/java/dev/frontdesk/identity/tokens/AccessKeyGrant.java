package dev.frontdesk.identity.tokens;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accesskeys.AccessKey;
import dev.frontdesk.identity.accesskeys.AccessKeyIssuer;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountAuthenticator;
import dev.frontdesk.identity.accounts.Callers;
import dev.frontdesk.identity.accounts.WithheldRoles;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * The gateway's exchange of an access key for a token. It asks on every request, so that a revoked
 * key ends at once.
 */
@Singleton
final class AccessKeyGrant implements Grant {
  private static final int REMEMBERED = 10_000;

  private final AccessKeyIssuer keys;
  private final AccountAuthenticator accounts;
  private final TokenResponses answers;
  private final WithheldRoles withheld;

  /**
   * The same rights get the same token for a while, which saves a signature here and its check in
   * each service.
   */
  private final Cache<Caller, ObjectNode> signed;

  AccessKeyGrant(
      AccessKeyIssuer keys,
      AccountAuthenticator accounts,
      TokenResponses answers,
      WithheldRoles withheld,
      Clock clock) {
    this.keys = keys;
    this.accounts = accounts;
    this.answers = answers;
    this.withheld = withheld;
    this.signed =
        Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
            .expireAfterWrite(Duration.ofSeconds(30))
            .build();
  }

  @Override
  public String type() {
    return CallerClaims.ACCESS_KEY_GRANT;
  }

  @Override
  public boolean advertised() {
    return false;
  }

  @Override
  public ObjectNode exchange(KnownClient client, OAuthParameters parameters) {
    if (client.kind() != KnownClient.Kind.GATEWAY) {
      throw OAuthError.unauthorizedClient(Messages.get("identity.access-key-grant.gateway-only"));
    }
    AccessKey key = keys.find(parameters.get("access_key")).orElseThrow(AccessKeyGrant::ended);
    Account account = accounts.provenBy(key.proof()).orElseThrow(AccessKeyGrant::ended);
    return signed.get(
        Callers.of(account, key.scope(), key.clinic(), withheld.of(account))
            .from(new Caller.Origin(key.proof().generation(), null, key.id())),
        caller -> answers.of(caller, client));
  }

  private static OAuthError ended() {
    return OAuthError.invalidGrant(Messages.get("identity.access-key-grant.unknown-key"));
  }
}
