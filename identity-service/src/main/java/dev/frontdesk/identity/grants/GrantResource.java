package dev.frontdesk.identity.grants;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.enterprise.event.Event;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@NeedsCurrentRights
public class GrantResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final AppGrantRepository grants;
  private final AccountRepository accounts;
  private final Event<GrantRevoked> revoked;

  GrantResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      AppGrantRepository grants,
      AccountRepository accounts,
      Event<GrantRevoked> revoked) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.grants = grants;
    this.accounts = accounts;
    this.revoked = revoked;
  }

  @GET
  @Path(GrantApi.LIST)
  public Response list(@RestPath UUID id) {
    Account account = resources.find(GrantApi.GRANTS.frame(), id);
    return collections.show(GrantApi.GRANTS, account, query -> liveGrantsOf(account));
  }

  @GET
  @Path(GrantApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(GrantApi.GRANT, id);
  }

  /** It starts again if it has deadlocked with the client's refresh. */
  @POST
  @Path(GrantApi.ONE + "/revoke")
  public Response revoke(@RestPath UUID id) {
    return Transactions.call(
        () ->
            resources.remove(
                GrantApi.GRANT,
                id,
                GrantApi.REVOKE,
                grant -> {
                  revoked.fire(new GrantRevoked(grant.accountId(), grant.client().id().toString()));
                  grants.delete(grant);
                  Account account = accounts.findById(grant.accountId());
                  return collections.page(GrantApi.GRANTS, account, query -> liveGrantsOf(account));
                }));
  }

  private ListQuery<AppGrant> liveGrantsOf(Account account) {
    ListQuery<AppGrant> live =
        ListQuery.of(AppGrant.class)
            .where(
                "e.accountId = ? and e.generation = ?", account.id(), account.proof().generation());
    UUID clinic = call.caller().onlyClinic();
    return clinic == null ? live : live.where("e.client.clinic = ?", clinic);
  }
}
