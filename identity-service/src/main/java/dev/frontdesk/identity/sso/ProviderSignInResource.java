package dev.frontdesk.identity.sso;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.authorization.AuthorizationRequest;
import dev.frontdesk.identity.authorization.SignInPages;
import dev.frontdesk.identity.authorization.SignInSteps;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.oidc.ProviderFailure;
import dev.frontdesk.identity.policies.SignInPolicyRepository;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.LinkTicket;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;

/** The way to a provider from the login page, and every way back. */
@Path("/")
public class ProviderSignInResource {
  /**
   * The member of a visit's purpose that holds its ticket. Without it, the purpose is a client's
   * request.
   */
  static final String TICKET = "ticket";

  private final CurrentCall call;
  private final SignInSteps steps;
  private final SignInPages pages;
  private final ProviderVisits visits;
  private final ProviderSignIn signIn;
  private final IdentityLinker linker;
  private final SignInPolicyRepository policies;

  ProviderSignInResource(
      CurrentCall call,
      SignInSteps steps,
      ProviderVisits visits,
      ProviderSignIn signIn,
      IdentityLinker linker,
      SignInPolicyRepository policies,
      SignInPages pages) {

    this.call = call;
    this.steps = steps;
    this.visits = visits;
    this.signIn = signIn;
    this.linker = linker;
    this.policies = policies;
    this.pages = pages;
  }

  @GET
  @Path(OAuthEndpoints.PROVIDER)
  public Response choose() {
    return steps.step(
        call.parameters(),
        (request, parameters) ->
            parameters.find("provider").isEmpty()
                ? pages.findProvider(request, parameters.find("find").orElse(""))
                : Values.asId(parameters.get("provider"))
                    .flatMap(visits::provider)
                    .filter(
                        provider ->
                            request.client().clinic() == null
                                || provider.clinic().equals(request.client().clinic()))
                    .map(
                        provider ->
                            orLoginPage(
                                request, provider, () -> begin(request, provider, parameters)))
                    .orElseGet(
                        () ->
                            steps.again(
                                422,
                                request,
                                Messages.get("identity.authorization.page-expired"))));
  }

  @GET
  @Path(FixedPaths.PROVIDER_CALLBACK)
  public Response comeBack(@RestPath UUID id) {
    ProviderVisits.Visit visit =
        visits
            .resume(id, call.parameters().path("state").asText())
            .orElseThrow(
                () -> Problems.MALFORMED_REQUEST.because(Messages.get("identity.sso.wrong-state")));
    if (visit.purpose().has(TICKET)) {
      return link(visit);
    }
    return steps.step(
        visit.purpose().deepCopy(),
        (request, parameters) ->
            orLoginPage(
                request,
                visit.provider(),
                () ->
                    signIn.finish(
                        request, visit.provider(), visits.subject(visit, call.parameters()))));
  }

  /**
   * After a sign-out, and wherever idle sessions end, the provider's own session must not let the
   * next person straight back in.
   */
  private Response begin(
      AuthorizationRequest request, IdentityProvider provider, OAuthParameters parameters) {
    return visits.begin(
        provider,
        Json.objectOf(request.parameters()),
        parameters.find(OAuthEndpoints.REASON).isPresent()
            || policies.idleLimit(Set.of(provider.clinic())).isPresent());
  }

  private Response link(ProviderVisits.Visit visit) {
    String subject;
    try {
      subject = visits.subject(visit, call.parameters());
    } catch (ProviderFailure failure) {
      throw new ProblemException(SsoApi.problemOf(visit.provider(), failure));
    }
    Transactions.run(
        () ->
            linker.link(
                LinkTicket.read(visit.purpose().path(TICKET).asText()), visit.provider(), subject));
    return ProviderVisits.redirect(Notice.PROVIDER_LINKED.url(call.urls().onGateway())).build();
  }

  private Response orLoginPage(
      AuthorizationRequest request, IdentityProvider provider, Supplier<Response> step) {
    try {
      return step.get();
    } catch (ProviderFailure failure) {
      Problem problem = SsoApi.problemOf(provider, failure);
      return steps.again(problem.type().status(), request, problem.detail());
    }
  }
}
