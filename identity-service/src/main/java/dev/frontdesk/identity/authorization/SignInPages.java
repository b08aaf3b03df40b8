package dev.frontdesk.identity.authorization;

import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** The pages of signing in. They run no script, and Qute escapes every value. */
@Singleton
public final class SignInPages {
  /** No form-action: browsers apply it to the redirect that follows, which goes to the client. */
  private static final String POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors"
          + " 'none'";

  private final CurrentCall call;
  private final ProviderChoices choices;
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
      ProviderChoices choices) {
    this.call = call;
    this.choices = choices;
    this.secondFactor = secondFactor;
    this.findProvider = findProvider;

    this.login = login;
    this.consent = consent;
  }

  Response.ResponseBuilder login(
      int status, AuthorizationRequest request, String username, String problem) {
    Urls urls = call.urls();
    return page(
        status,
        request,
        choices
            .offered(login, request, !problem.isEmpty())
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
    return page(200, request, choices.found(findProvider, request, sought)).build();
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
