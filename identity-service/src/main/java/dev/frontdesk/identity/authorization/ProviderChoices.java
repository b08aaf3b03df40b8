package dev.frontdesk.identity.authorization;

import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.IdentityProviderRepository;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Gives a page the providers to choose from. They are links, so that the login page keeps its one
 * form for the programs that fill it in.
 */
@Singleton
final class ProviderChoices {
  /** With more providers than this, a page first asks for a clinic's name. */
  private static final int MOST_SHOWN = 8;

  private final CurrentCall call;
  private final IdentityProviderRepository providers;

  ProviderChoices(CurrentCall call, IdentityProviderRepository providers) {
    this.call = call;
    this.providers = providers;
  }

  /** After a failure, the person may want to be someone else at the provider. */
  TemplateInstance offered(Template login, AuthorizationRequest request, boolean afterAFailure) {
    String reason = afterAFailure ? "failed" : reason();
    List<IdentityProvider> all = providersFor(request, "");
    boolean tooMany = all.size() > MOST_SHOWN;
    return login
        .data("providers", links(request, tooMany ? List.of() : all, reason))
        .data("findProvider", tooMany ? url(request, "", reason) : "");
  }

  TemplateInstance found(Template search, AuthorizationRequest request, String sought) {
    List<IdentityProvider> found =
        sought.isBlank() ? List.of() : providersFor(request, sought.strip());
    return search
        .data("providers", links(request, found, reason()))
        .data("action", endpoint())
        .data("sought", sought)
        .data("reason", reason());
  }

  /** A clinic's client is offered only that clinic's. */
  private List<IdentityProvider> providersFor(AuthorizationRequest request, String name) {
    UUID clinic = request.client().clinic();
    return Transactions.call(
        () ->
            clinic == null ? providers.named(name, MOST_SHOWN + 1) : providers.of(List.of(clinic)));
  }

  /** The providers' labels, by URL. */
  private Map<String, String> links(
      AuthorizationRequest request, List<IdentityProvider> shown, String reason) {
    Map<String, String> labels = new LinkedHashMap<>();
    shown.forEach(
        provider -> labels.put(url(request, provider.id().toString(), reason), provider.label()));
    return labels;
  }

  private String url(AuthorizationRequest request, String provider, String reason) {
    Map<String, String> query = request.parameters();
    query.putAll(Map.of("provider", provider, OAuthEndpoints.REASON, reason));
    return Urls.withQuery(endpoint(), query);
  }

  private String endpoint() {
    return call.urls().onGateway().local(OAuthEndpoints.PROVIDER);
  }

  private String reason() {
    return new OAuthParameters(call.parameters()).find(OAuthEndpoints.REASON).orElse("");
  }
}
