package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.identity.accounts.SignIn;
import dev.frontdesk.identity.accounts.SignInProof;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * Carries half a sign-in to the page that asks for the second factor. A ticket buys nothing without
 * a code.
 */
@Singleton
final class FactorTickets {
  private static final Duration LIFE = Duration.ofMinutes(10);

  private final Seal seal;
  private final Clock clock;

  FactorTickets(KitConfig config, Clock clock) {
    this.seal = new Seal(config.secret(), "asking for a second factor");
    this.clock = clock;
  }

  String issue(SignIn half, AuthorizationRequest request) {
    return seal.encrypt(
        String.join(
            " ",
            digest(request),
            clock.instant().plus(LIFE).toString(),
            half.proof().account().toString(),
            Integer.toString(half.proof().generation()),
            Objects.toString(half.outsideIdentity(), "")));
  }

  /** Who began to sign in for exactly this request. */
  Optional<SignIn> open(String ticket, AuthorizationRequest request) {
    return seal.decrypt(ticket)
        .map(text -> text.split(" ", -1))
        .filter(
            parts ->
                parts[0].equals(digest(request))
                    && clock.instant().isBefore(Instant.parse(parts[1])))
        .map(
            parts ->
                new SignIn(
                    new SignInProof(UUID.fromString(parts[2]), Integer.parseInt(parts[3])),
                    Values.asId(parts[4]).orElse(null),
                    false));
  }

  private String digest(AuthorizationRequest request) {
    return seal.digest(Json.objectOf(request.parameters()).toString());
  }
}
