package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.clinics.Clinics;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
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
@CurrentRights
public class AccessKeysResource {
  private final Call call;
  private final Resources resources;
  private final Listings listings;
  private final Session session;
  private final AccessKeys keys;
  private final Clinics clinics;

  AccessKeysResource(
      Call call,
      Resources resources,
      Listings listings,
      Session session,
      AccessKeys keys,
      Clinics clinics) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
    this.session = session;
    this.keys = keys;
    this.clinics = clinics;
  }

  @GET
  @Path(AccessKeyTypes.LIST)
  public Response list(@RestPath UUID id) {
    Account account = resources.find(AccessKeyTypes.KEYS.frame(), id);
    return listings.show(AccessKeyTypes.KEYS, account, query -> liveKeysOf(account));
  }

  @POST
  @Path(AccessKeyTypes.LIST)
  @Transactional
  public Response create(@RestPath UUID id) {
    Account account = resources.lock(AccessKeyTypes.KEYS.frame(), id);
    return resources.createShowingOnce(
        AccessKeyTypes.KEYS.frame(),
        account,
        AccessKeyTypes.CREATE,
        AccessKeyTypes.KEY,
        form ->
            keys.make(
                account,
                clinics.any(call.caller(), form),
                form.get(AccessKeyTypes.NAME),
                form.get(AccessKeyTypes.SCOPE)));
  }

  @GET
  @Path(AccessKeyTypes.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(AccessKeyTypes.KEY, id);
  }

  @POST
  @Path(AccessKeyTypes.ONE + "/revoke")
  public Response revoke(@RestPath UUID id) {
    return resources.remove(
        AccessKeyTypes.KEY,
        id,
        AccessKeyTypes.REVOKE,
        key -> {
          session.remove(key);
          Account account = session.find(Account.class, key.proof().account());
          return listings.page(AccessKeyTypes.KEYS, account, query -> liveKeysOf(account));
        });
  }

  private static Selection<AccessKey> liveKeysOf(Account account) {
    return Selection.of(AccessKey.class)
        .where("e.accountId = ? and e.generation = ?", account.id(), account.proof().generation());
  }
}
