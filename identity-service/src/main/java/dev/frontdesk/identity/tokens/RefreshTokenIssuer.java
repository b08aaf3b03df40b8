package dev.frontdesk.identity.tokens;

import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.caller.Scope;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Keeps refresh tokens. Each is {@code handle.secret}. The handle is the family's, and known only
 * to those who have held one of its tokens, so a known handle with an old secret proves that a
 * token was copied.
 */
@ApplicationScoped
class RefreshTokenIssuer {
  private static final int LIFE_MONTHS = 12;
  private static final Duration BROWSER_LIFE = Duration.ofHours(12);

  private final RandomSecrets secrets;
  private final Clock clock;
  private final TokenFamilyRepository families;

  RefreshTokenIssuer(RandomSecrets secrets, Clock clock, TokenFamilyRepository families) {
    this.secrets = secrets;
    this.clock = clock;
    this.families = families;
  }

  /** Starts a family and gives its first token. */
  String begin(SignIn signIn, KnownClient client, Scope scope, @Nullable String code) {
    return begin(
        code == null ? secrets.next() : handleFor(code), signIn, client, scope, client.id());
  }

  /** Starts a family whose tokens are a patient's at one clinic. */
  String beginByCode(SignInProof proof, KnownClient client, Scope scope, UUID clinic) {
    return begin(
        secrets.next(), SignIn.direct(proof), client, scope, TokenFamily.holder(client, clinic));
  }

  private String begin(
      String handle, SignIn signIn, KnownClient client, Scope scope, String holder) {
    String token = handle + "." + secrets.next();
    families.persist(
        new TokenFamily(
            handleHash(token),
            RandomSecrets.hash(token),
            signIn,
            holder,
            scope,
            expiry(client, signIn)));
    return token;
  }

  Optional<TokenFamily> familyOf(String token, KnownClient client) {
    return families
        .findByIdOptional(handleHash(token))
        .filter(family -> family.serves(client, clock.instant()));
  }

  /** Spends the token and gives the next. If it was spent before, the family ends. */
  Optional<String> successor(TokenFamily family, String token, KnownClient client) {
    if (!rotates(client)) {
      return Optional.of(token).filter(same -> RandomSecrets.matches(same, family.tokenHash()));
    }
    String next = handle(token) + "." + secrets.next();
    Instant expiry =
        family.signIn().outsideIdentity() == null
            ? expiry(client, family.signIn())
            : family.expiresAt();
    if (!families.rotate(
        handleHash(token), RandomSecrets.hash(token), RandomSecrets.hash(next), expiry)) {
      end(token, client);
      return Optional.empty();
    }
    return Optional.of(next);
  }

  void end(String token, KnownClient client) {
    families.end(handleHash(token), client.id());
  }

  void endBoughtWith(String code, KnownClient client) {
    end(handleFor(code), client);
  }

  /** Derived from the code, so that a replay of the code finds the family. */
  private static String handleFor(String code) {
    return RandomSecrets.hash("family " + code);
  }

  @Scheduled(every = "1h", delayed = "1m")
  @Transactional
  void forgetExpired() {
    families.deleteExpired(clock.instant());
  }

  /**
   * A browser's tabs refresh at once, so the gateway's tokens do not rotate. They are short-lived
   * instead.
   */
  private static boolean rotates(KnownClient client) {
    return client.kind() != KnownClient.Kind.GATEWAY;
  }

  /**
   * Nobody tells us when a provider removes a person, so its sign-in is short, and no refresh
   * lengthens it.
   */
  private Instant expiry(KnownClient client, SignIn signIn) {
    Instant now = clock.instant();
    return rotates(client) && signIn.outsideIdentity() == null
        ? now.atOffset(ZoneOffset.UTC).plusMonths(LIFE_MONTHS).toInstant()
        : now.plus(BROWSER_LIFE);
  }

  private static String handle(String token) {
    return token.split("\\.", 2)[0];
  }

  private static String handleHash(String token) {
    return RandomSecrets.hash(handle(token));
  }
}
