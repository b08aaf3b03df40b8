package dev.frontdesk.identity.sso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.oidc.OidcClient;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.IdentityProviderRepository;
import dev.frontdesk.identity.providers.ProviderSecrets;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/**
 * Sends a browser to a provider, and knows it again when it comes back. Call it outside any
 * transaction.
 */
@Singleton
final class ProviderVisits {
  private static final Duration LIFE = Duration.ofMinutes(15);

  /**
   * A browser that has come back.
   *
   * @param purpose what {@link #begin} was given
   */
  record Visit(IdentityProvider provider, String state, JsonNode purpose) {}

  private final ProviderVisitRepository visits;
  private final IdentityProviderRepository providers;
  private final ProviderSecrets registrations;
  private final OidcClient oidc;
  private final BrowserCookie browser;
  private final RandomSecrets secrets;
  private final Clock clock;
  private final Seal seal;

  ProviderVisits(
      ProviderVisitRepository visits,
      IdentityProviderRepository providers,
      ProviderSecrets registrations,
      OidcClient oidc,
      BrowserCookie browser,
      RandomSecrets secrets,
      Clock clock,
      KitConfig config) {
    this.visits = visits;
    this.providers = providers;
    this.registrations = registrations;
    this.oidc = oidc;
    this.browser = browser;
    this.secrets = secrets;
    this.clock = clock;
    this.seal = new Seal(config.secret(), "visits to a provider");
  }

  Optional<IdentityProvider> provider(UUID id) {
    return Transactions.call(() -> providers.findByIdOptional(id));
  }

  /** Throws {@link ProviderFailure} if the provider cannot be reached. */
  Response begin(IdentityProvider provider, ObjectNode purpose, boolean afresh) {
    String state = secrets.next();
    String url = oidc.authorizationUrl(registrations.registration(provider), state, afresh);
    visits.add(
        RandomSecrets.hash(state),
        browser.hash(),
        new ProviderVisitRepository.Row(provider.id(), seal.encrypt(purpose.toString())),
        clock.instant().plus(LIFE));
    return browser.setOn(redirect(url));
  }

  /** Nothing unless this browser began a visit with this state, at a provider of this clinic. */
  Optional<Visit> resume(UUID clinic, String state) {
    return visits
        .take(RandomSecrets.hash(state), browser.hash(), clock.instant())
        .flatMap(
            row ->
                provider(row.provider())
                    .filter(provider -> provider.clinic().equals(clinic))
                    .flatMap(
                        provider ->
                            seal.decrypt(row.encryptedPurpose())
                                .map(purpose -> new Visit(provider, state, Json.stored(purpose)))));
  }

  /** Who the provider says the person is. Throws {@link ProviderFailure}. */
  String subject(Visit visit, JsonNode callback) {
    return oidc.subject(registrations.registration(visit.provider()), visit.state(), callback);
  }

  @Scheduled(every = "10m", delayed = "1m")
  void forgetExpired() {
    visits.deleteExpired(clock.instant());
  }

  static Response.ResponseBuilder redirect(String url) {
    return Response.status(303).header("Location", url).header("Cache-Control", "no-store");
  }
}
