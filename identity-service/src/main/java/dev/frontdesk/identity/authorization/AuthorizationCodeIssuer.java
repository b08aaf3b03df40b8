package dev.frontdesk.identity.authorization;

import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.clients.KnownClient;
import dev.frontdesk.identity.secrets.RandomSecrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Gives out codes, and the tickets that carry a sign-in to the consent page. Each works once. */
@ApplicationScoped
public class AuthorizationCodeIssuer {
  private static final Duration CODE_LIFE = Duration.ofMinutes(1);
  private static final Duration TICKET_LIFE = Duration.ofMinutes(10);

  private final RandomSecrets secrets;
  private final Clock clock;
  private final AuthorizationCodeRepository codes;

  AuthorizationCodeIssuer(RandomSecrets secrets, Clock clock, AuthorizationCodeRepository codes) {
    this.secrets = secrets;
    this.clock = clock;
    this.codes = codes;
  }

  @Transactional
  String code(SignIn signIn, AuthorizationRequest request) {
    return issue(true, signIn, request, CODE_LIFE);
  }

  @Transactional
  String ticket(SignIn signIn, AuthorizationRequest request) {
    return issue(false, signIn, request, TICKET_LIFE);
  }

  /** Who signed in for exactly this request. */
  @Transactional
  Optional<SignIn> spendTicket(String ticket, AuthorizationRequest request) {
    return take(ticket, false, request.client())
        .filter(code -> code.isFor(request))
        .map(AuthorizationCode::signIn);
  }

  /** The code is gone once the caller's transaction commits, also if a later check refuses it. */
  public Optional<AuthorizationCode> spend(String code, KnownClient client) {
    return take(code, true, client);
  }

  @Scheduled(every = "10m", delayed = "1m")
  @Transactional
  void forgetExpired() {
    codes.deleteExpired(clock.instant());
  }

  private String issue(
      boolean approved, SignIn signIn, AuthorizationRequest request, Duration life) {
    String secret = secrets.next();
    codes.persist(
        new AuthorizationCode(
            RandomSecrets.hash(secret), approved, signIn, request, clock.instant().plus(life)));
    return secret;
  }

  private Optional<AuthorizationCode> take(String secret, boolean approved, KnownClient client) {
    Optional<AuthorizationCode> found =
        Optional.ofNullable(
                codes.findById(RandomSecrets.hash(secret), LockModeType.PESSIMISTIC_WRITE))
            .filter(code -> code.approved() == approved && code.serves(client, clock.instant()));
    found.ifPresent(codes::delete);
    return found;
  }
}
