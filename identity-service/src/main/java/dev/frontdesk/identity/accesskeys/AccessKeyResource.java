package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** An account's keys and their forms. */
@Path("/")
@NeedsCurrentRights
public class AccessKeyResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ClinicLookup clinics;
  private final AccessKeyIssuer issuer;
  private final AccessKeyRepository keys;
  private final AccountRepository accounts;

  AccessKeyResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ClinicLookup clinics,
      AccessKeyIssuer issuer,
      AccessKeyRepository keys,
      AccountRepository accounts) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.clinics = clinics;
    this.issuer = issuer;
    this.keys = keys;
    this.accounts = accounts;
  }

  @GET
  @Path(AccessKeyApi.LIST)
  public Response list(@RestPath UUID id) {
    Account account = resources.find(AccessKeyApi.KEYS.frame(), id);
    return collections.show(AccessKeyApi.KEYS, account, query -> liveKeysOf(account));
  }

  @POST
  @Path(AccessKeyApi.LIST)
  @Transactional
  public Response create(@RestPath UUID id) {
    Account account = resources.lock(AccessKeyApi.KEYS.frame(), id);
    return resources.createShowingOnce(
        AccessKeyApi.KEYS.frame(),
        account,
        AccessKeyApi.CREATE,
        AccessKeyApi.KEY,
        form ->
            issuer.make(
                account,
                clinics.any(call.caller(), form),
                form.get(AccessKeyApi.NAME),
                form.get(AccessKeyApi.SCOPE)));
  }

  @GET
  @Path(AccessKeyApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(AccessKeyApi.KEY, id);
  }

  @POST
  @Path(AccessKeyApi.ONE + "/revoke")
  public Response revoke(@RestPath UUID id) {
    return resources.remove(
        AccessKeyApi.KEY,
        id,
        AccessKeyApi.REVOKE,
        key -> {
          keys.delete(key);
          Account account = accounts.findById(key.proof().account());
          return collections.page(AccessKeyApi.KEYS, account, query -> liveKeysOf(account));
        });
  }

  private static ListQuery<AccessKey> liveKeysOf(Account account) {
    return ListQuery.of(AccessKey.class)
        .where("e.accountId = ? and e.generation = ?", account.id(), account.proof().generation());
  }
}
