package dev.frontdesk.identity.sso;

import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.authorization.AuthorizationApi;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oidc.ProviderFailure;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.LinkTicket;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import java.util.List;
import org.jboss.logging.Logger;

/** Describes the pages around a provider, and words its failures. */
public final class SsoApi {
  private static final Logger LOG = Logger.getLogger(SsoApi.class);

  private static final ProblemType PROVIDER_FAILED =
      new ProblemType(
          "provider-failed",
          502,
          Message.of("identity.problem.provider-failed"),
          "A clinic's sign-in provider is down, or is not set up correctly. The detail says"
              + " which.");

  private SsoApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog
        .operation(
            new Operation(
                "get-provider-link",
                "GET",
                LinkTicket.PATH,
                "The page that asks whether to link an outside identity.",
                Operation.Access.OPEN,
                List.of(),
                null,
                AuthorizationApi.PAGE_OR_REDIRECT))
        .operation(
            new Operation(
                "start-provider-link",
                "POST",
                LinkTicket.PATH,
                "The target of that page.",
                Operation.Access.OPEN,
                List.of(),
                Operation.Body.form(
                    List.of(OAuthEndpoints.parameter("browser", "From the page.")), false),
                AuthorizationApi.PAGE_OR_REDIRECT))
        .operation(
            new Operation(
                "return-from-provider",
                "GET",
                FixedPaths.PROVIDER_CALLBACK,
                "The redirect URI of a clinic's providers.",
                Operation.Access.OPEN,
                List.of(
                    OAuthEndpoints.parameter("state", "As it was sent to the provider."),
                    OAuthEndpoints.parameter("code", "The provider's authorization code.")),
                null,
                AuthorizationApi.PAGE_OR_REDIRECT))
        .problems(List.of(PROVIDER_FAILED));
  }

  /** Also tells the operator. */
  static Problem problemOf(IdentityProvider provider, ProviderFailure failure) {
    LOG.warnf(
        "The provider %s of the clinic %s signed nobody in: %s",
        provider.id(), provider.clinic(), failure.reason());
    ProblemException refusal =
        switch (failure.kind()) {
          case DOWN ->
              PROVIDER_FAILED.because(
                  Messages.get("identity.sso.down", provider.label(), failure.reason()));
          case MISCONFIGURED ->
              PROVIDER_FAILED.because(
                  Messages.get("identity.sso.misconfigured", provider.label(), failure.reason()));
          case REFUSED ->
              Problems.FORBIDDEN.because(
                  Messages.get("identity.sso.refused", provider.label(), failure.reason()));
        };
    return refusal.problem();
  }
}
