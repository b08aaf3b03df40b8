package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.CurrentPasswordCheck;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@NeedsCurrentRights
public class OutsideIdentityResource {
  private static final Duration TICKET_LIFE = Duration.ofMinutes(10);

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final CurrentPasswordCheck currentPassword;
  private final LinkTicketSeal tickets;
  private final IdentityProviderRepository providers;
  private final OutsideIdentityRepository identities;

  OutsideIdentityResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CollectionPages collections,
      CurrentPasswordCheck currentPassword,
      LinkTicketSeal tickets,
      IdentityProviderRepository providers,
      OutsideIdentityRepository identities) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.collections = collections;
    this.currentPassword = currentPassword;
    this.tickets = tickets;
    this.providers = providers;
    this.identities = identities;
  }

  @GET
  @Path(OutsideIdentityApi.LIST)
  public Response list(@RestPath UUID id) {
    return collections.show(OutsideIdentityApi.IDENTITIES, owner(id), query -> identitiesOf(id));
  }

  @POST
  @Path(OutsideIdentityApi.LIST + "/link")
  public Response link(@RestPath UUID id) {
    OutsideIdentityApi.Owner owner = Transactions.call(() -> owner(id));
    Submission form =
        call.admit(OutsideIdentityApi.IDENTITIES.frame(), owner, OutsideIdentityApi.LINK)
            .orElseThrow();
    UUID provider = form.get(OutsideIdentityApi.PROVIDER);
    if (owner.providers().stream().noneMatch(offered -> offered.id().equals(provider))) {
      throw form.refuse(
          OutsideIdentityApi.PROVIDER, Messages.get("identity.outside-identity.unknown-provider"));
    }
    currentPassword.requireNow(owner.account(), form);
    LinkTicket ticket =
        new LinkTicket(
            provider,
            id,
            owner.account().proof().generation(),
            call.view().now().plus(TICKET_LIFE));
    return replies.once(
        200,
        page(owner).toBuilder()
            .link(
                OutsideIdentityApi.CONTINUE.name(),
                OutsideIdentityApi.CONTINUE.to(tickets.url(call.urls(), ticket)))
            .build());
  }

  @GET
  @Path(OutsideIdentityApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(OutsideIdentityApi.IDENTITY, id);
  }

  @POST
  @Path(OutsideIdentityApi.ONE + "/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        OutsideIdentityApi.IDENTITY,
        id,
        OutsideIdentityApi.REMOVE,
        identity -> {
          identities.delete(identity);
          return page(owner(identity.accountId()));
        });
  }

  private OutsideIdentityApi.Owner owner(UUID id) {
    Account account = resources.find(AccountApi.ACCOUNT, id);
    return call.requireVisible(
        OutsideIdentityApi.IDENTITIES.frame(),
        new OutsideIdentityApi.Owner(account, providers.of(List.copyOf(account.roles().keySet()))));
  }

  private Document page(OutsideIdentityApi.Owner owner) {
    return collections.page(
        OutsideIdentityApi.IDENTITIES, owner, query -> identitiesOf(owner.account().id()));
  }

  private static ListQuery<OutsideIdentity> identitiesOf(UUID account) {
    return ListQuery.of(OutsideIdentity.class).where("e.accountId = ?", account);
  }
}
