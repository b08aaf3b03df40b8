package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthParameters;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.IdentityProviderRepository;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The pages of signing in. They run no script, and Qute escapes every value. */
@Singleton
public final class SignInPages {
  /** No form-action: browsers apply it to the redirect that follows, which goes to the client. */
  private static final String POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors"
          + " 'none'";

  /** With more providers than this, the login page asks for a clinic's name. */
  private static final int PROVIDERS_SHOWN = 8;

  private final CurrentCall call;
  private final IdentityProviderRepository providers;
  private final Template secondFactor;
  private final Template findProvider;

  private final Template login;
  private final Template consent;

  SignInPages(
      CurrentCall call,
      @Location("login") Template login,
      @Location("consent") Template consent,
      @Location("second-factor") Template secondFactor,
      @Location("find-provider") Template findProvider,
      IdentityProviderRepository providers) {
    this.findProvider = findProvider;
    this.call = call;
    this.providers = providers;
    this.secondFactor = secondFactor;

    this.login = login;
    this.consent = consent;
  }

  Response.ResponseBuilder login(
      int status, AuthorizationRequest request, String username, String problem) {
    Urls urls = call.urls();
    return page(
        status,
        request,
        withProviders(request, problem.isEmpty() ? reason() : "failed")
            .data("action", urls.local(OAuthEndpoints.AUTHORIZE))
            .data("username", username)
            .data("problem", problem)
            .data("register", AccountApi.registrationUrl(urls))
            .data("reset", MailedLinkApi.resetUrl(urls)));
  }

  Response.ResponseBuilder secondFactor(
      int status, AuthorizationRequest request, String ticket, String problem) {
    return page(
        status,
        request,
        secondFactor
            .data("action", call.urls().local(OAuthEndpoints.SECOND_FACTOR))
            .data("ticket", ticket)
            .data("problem", problem));
  }

  Response consent(AuthorizationRequest request, String clinic, String username, String ticket) {
    String rights =
        switch (request.scope()) {
          case READ -> Messages.get("identity.sign-in-page.may-read", clinic);
          case WRITE -> Messages.get("identity.sign-in-page.may-write", clinic);
          case FULL -> Messages.get("identity.sign-in-page.may-do-all", clinic);
        };
    return page(
            200,
            request,
            consent
                .data("action", call.urls().local(OAuthEndpoints.CONSENT))
                .data("clinic", clinic)
                .data("username", username)
                .data("rights", rights)
                .data("ticket", ticket)
                .data("destination", request.callback().uri()))
        .build();
  }

  /** Where there are too many providers for the login page. */
  public Response findProvider(AuthorizationRequest request, String sought) {
    List<IdentityProvider> found =
        sought.isBlank() ? List.of() : providersFor(request, sought.strip());
    return page(
            200,
            request,
            findProvider
                .data(
                    "providers",
                    links(request, found.stream().limit(PROVIDERS_SHOWN).toList(), reason()))
                .data("action", call.urls().onGateway().local(OAuthEndpoints.PROVIDER))
                .data("sought", sought)
                .data("reason", reason()))
        .build();
  }

  /** They are links, so that the page keeps its one form for the programs that fill it in. */
  private TemplateInstance withProviders(AuthorizationRequest request, String reason) {
    List<IdentityProvider> all = providersFor(request, "");
    boolean tooMany = all.size() > PROVIDERS_SHOWN;
    return login
        .data("providers", links(request, tooMany ? List.of() : all, reason))
        .data("findProvider", tooMany ? toProvider(request, "", reason) : "");
  }

  /** A clinic's client is offered only that clinic's. */
  private List<IdentityProvider> providersFor(AuthorizationRequest request, String name) {
    UUID clinic = request.client().clinic();
    return Transactions.call(
        () ->
            clinic == null
                ? providers.named(name, PROVIDERS_SHOWN + 1)
                : providers.of(List.of(clinic)));
  }

  /** The providers' labels, by URL. */
  private Map<String, String> links(
      AuthorizationRequest request, List<IdentityProvider> shown, String reason) {
    Map<String, String> labels = new LinkedHashMap<>();
    shown.forEach(
        provider ->
            labels.put(toProvider(request, provider.id().toString(), reason), provider.label()));
    return labels;
  }

  private String toProvider(AuthorizationRequest request, String provider, String reason) {
    Map<String, String> query = request.parameters();
    query.putAll(Map.of("provider", provider, OAuthEndpoints.REASON, reason));
    return Urls.withQuery(call.urls().onGateway().local(OAuthEndpoints.PROVIDER), query);
  }

  private String reason() {
    return new OAuthParameters(call.parameters()).find(OAuthEndpoints.REASON).orElse("");
  }

  private Response.ResponseBuilder page(
      int status, AuthorizationRequest request, TemplateInstance page) {
    return framed(
        status, page.data("client", request.client().name()).data("hidden", request.parameters()));
  }

  /** Answers with a template that includes the frame. */
  public Response.ResponseBuilder framed(int status, TemplateInstance page) {
    String html =
        page.data("home", call.urls().home())
            .data("stylesheet", call.urls().place(PlaceNames.STYLESHEET).orElse(""))
            .render();
    return Response.status(status)
        .entity(html)
        .type(Format.HTML.contentType())
        .header("Cache-Control", "no-store")
        .header("Content-Security-Policy", POLICY);
  }
}
