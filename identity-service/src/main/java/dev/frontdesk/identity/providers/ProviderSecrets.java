package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.oidc.ProviderFailure;
import dev.frontdesk.identity.oidc.Registration;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;

/** Keeps providers' client secrets encrypted. */
@Singleton
public final class ProviderSecrets {
  private final Seal seal;
  private final String origin;

  ProviderSecrets(KitConfig config) {
    this.seal = new Seal(config.secret(), "provider secrets");
    this.origin = config.origin();
  }

  String encrypt(String secret) {
    return seal.encrypt(secret);
  }

  public Registration registration(IdentityProvider provider) {
    String secret =
        seal.decrypt(provider.encryptedSecret())
            .orElseThrow(
                () ->
                    new ProviderFailure(
                        ProviderFailure.Kind.MISCONFIGURED,
                        Messages.get("identity.provider.secret-unreadable")));
    return new Registration(
        provider.clinic(),
        provider.issuer(),
        provider.clientId(),
        secret,
        ProviderApi.redirectUri(origin, provider.clinic()));
  }
}
