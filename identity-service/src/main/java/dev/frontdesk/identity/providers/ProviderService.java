package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.oidc.OidcClient;
import dev.frontdesk.identity.oidc.ProviderFailure;
import dev.frontdesk.kit.store.AdvisoryLocks;
import dev.frontdesk.kit.store.IdGenerator;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Adds and changes providers. */
@Singleton
final class ProviderService {
  private static final int MOST_FOR_A_CLINIC = 5;

  private final IdentityProviderRepository providers;
  private final ProviderSecrets secrets;
  private final OidcClient oidc;
  private final AdvisoryLocks locks;
  private final IdGenerator ids;

  ProviderService(
      IdentityProviderRepository providers,
      ProviderSecrets secrets,
      OidcClient oidc,
      AdvisoryLocks locks,
      IdGenerator ids) {
    this.providers = providers;
    this.secrets = secrets;
    this.oidc = oidc;
    this.locks = locks;
    this.ids = ids;
  }

  /**
   * Refuses an issuer that can never work, and gives a warning for one that does not answer now.
   * Call it outside any transaction.
   */
  Optional<String> probe(UUID clinic, Submission form) {
    try {
      oidc.probe(clinic, form.get(ProviderApi.ISSUER));
      return Optional.empty();
    } catch (ProviderFailure failure) {
      if (failure.kind() != ProviderFailure.Kind.DOWN) {
        throw form.refuse(ProviderApi.ISSUER, failure.reason());
      }
      return Optional.of(Messages.get("identity.provider.not-reached", failure.reason()));
    }
  }

  IdentityProvider add(UUID clinic, String clinicName, Submission form) {
    locks.take("providers of " + clinic);
    if (providers.of(List.of(clinic)).size() >= MOST_FOR_A_CLINIC) {
      throw Problems.NOT_AVAILABLE.because(
          Messages.get("identity.provider.too-many", MOST_FOR_A_CLINIC));
    }
    IdentityProvider provider =
        new IdentityProvider(
            ids.next(),
            clinic,
            clinicName,
            form,
            secrets.encrypt(form.get(ProviderApi.CLIENT_SECRET)));
    providers.persist(provider);
    return provider;
  }

  void update(IdentityProvider provider, String clinicName, Submission form) {
    provider.update(
        clinicName,
        form,
        form.find(ProviderApi.CLIENT_SECRET)
            .map(secrets::encrypt)
            .orElse(provider.encryptedSecret()));
  }

  void remove(IdentityProvider provider) {
    providers.delete(provider);
  }
}
