package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.identity.accounts.Account;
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
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

/** An account's keys and their forms. */
@Path("/")
@NeedsCurrentRights
public class AccessKeyResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final Session session;
  private final AccessKeyIssuer keys;
  private final ClinicLookup clinics;

  AccessKeyResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      Session session,
      AccessKeyIssuer keys,
      ClinicLookup clinics) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.session = session;
    this.keys = keys;
    this.clinics = clinics;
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
            keys.make(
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
          session.remove(key);
          Account account = session.find(Account.class, key.proof().account());
          return collections.page(AccessKeyApi.KEYS, account, query -> liveKeysOf(account));
        });
  }

  private static ListQuery<AccessKey> liveKeysOf(Account account) {
    return ListQuery.of(AccessKey.class)
        .where("e.accountId = ? and e.generation = ?", account.id(), account.proof().generation());
  }
}
