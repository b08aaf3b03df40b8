package dev.frontdesk.identity.sso;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.authorization.SignInPages;
import dev.frontdesk.identity.oidc.ProviderFailure;
import dev.frontdesk.identity.providers.IdentityProvider;
import dev.frontdesk.identity.providers.LinkTicket;
import dev.frontdesk.identity.providers.LinkTicketSeal;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * The page before a link is made. It names the account, and its form counts only with its cookie.
 * So nobody can send a colleague a link that ties the colleague's identity to the sender's account
 * unseen.
 */
@Path(LinkTicket.PATH)
public class ProviderLinkResource {
  private final CurrentCall call;
  private final LinkTicketSeal tickets;
  private final IdentityLinker linker;
  private final ProviderVisits visits;
  private final BrowserCookie browser;
  private final SignInPages pages;
  private final Template template;

  private record Opened(
      String token, LinkTicket ticket, IdentityProvider provider, String account) {}

  ProviderLinkResource(
      CurrentCall call,
      LinkTicketSeal tickets,
      IdentityLinker linker,
      ProviderVisits visits,
      BrowserCookie browser,
      SignInPages pages,
      @Location("provider-link") Template template) {
    this.call = call;
    this.tickets = tickets;
    this.linker = linker;
    this.visits = visits;
    this.browser = browser;
    this.pages = pages;
    this.template = template;
  }

  @GET
  public Response show(@RestPath String token) {
    return page(200, open(token), "");
  }

  /**
   * The provider is to ask afresh, since its session on a shared computer may be someone else's.
   */
  @POST
  public Response start(@RestPath String token) {
    Opened opened = open(token);
    if (!call.members().path("browser").asText().equals(browser.hash())) {
      return page(422, opened, Messages.get("identity.sso.needs-cookie"));
    }
    try {
      return visits.begin(
          opened.provider(),
          Json.object().put(ProviderSignInResource.TICKET, opened.ticket().write()),
          true);
    } catch (ProviderFailure failure) {
      Problem problem = SsoApi.problemOf(opened.provider(), failure);
      return page(problem.type().status(), opened, problem.detail());
    }
  }

  private Opened open(String token) {
    LinkTicket ticket = tickets.open(token).orElseThrow(IdentityLinker::ended);
    return new Opened(
        token,
        ticket,
        visits.provider(ticket.provider()).orElseThrow(IdentityLinker::ended),
        Transactions.call(() -> linker.accountOf(ticket)));
  }

  private Response page(int status, Opened opened, String problem) {
    return browser.setOn(
        pages.framed(
            status,
            template
                .data("provider", opened.provider().label())
                .data("account", opened.account())
                .data("problem", problem)
                .data("browser", browser.hash())
                .data(
                    "action",
                    call.urls()
                        .onGateway()
                        .local(LinkTicket.PATH.replace("{token}", opened.token())))));
  }
}
