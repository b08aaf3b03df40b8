package dev.frontdesk.identity.clients;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.clinics.Clinics;
import dev.frontdesk.identity.secrets.Secrets;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

/** A clinic's clients and their forms. */
@Path(ClientTypes.LIST)
@CurrentRights
public class ClientsResource {
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final Listings listings;
  private final Session session;
  private final Ids ids;
  private final Secrets secrets;
  private final Clinics clinics;

  ClientsResource(
      Call call,
      Replies replies,
      Resources resources,
      Listings listings,
      Session session,
      Ids ids,
      Secrets secrets,
      Clinics clinics) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.listings = listings;
    this.session = session;
    this.ids = ids;
    this.secrets = secrets;
    this.clinics = clinics;
  }

  @GET
  public Response list() {
    call.require(
        Verdict.right(call.signedIn().administersSomewhere(), "Only an admin may list clients."));
    return listings.show(ClientTypes.CLIENTS, Root.ROOT, this::search);
  }

  @POST
  public Response create() {
    return resources.createShowingOnce(
        ClientTypes.CLIENTS.frame(),
        Root.ROOT,
        ClientTypes.CREATE,
        ClientTypes.CLIENT,
        form -> {
          String secret = secrets.next();
          Client client =
              new Client(
                  ids.next(),
                  clinics.administered(call.caller(), form),
                  form.get(ClientTypes.NAME),
                  form.get(ClientTypes.SCOPE),
                  form.find(ClientTypes.REDIRECT_URIS).orElse(List.of()),
                  Secrets.hash(secret));
          session.persist(client);
          return new Resources.New<>(
              client, Json.object().put(ClientTypes.CLIENT_SECRET.name(), secret));
        });
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath UUID id) {
    return resources.show(ClientTypes.CLIENT, id);
  }

  @POST
  @Path("{id}/rotate-secret")
  @Transactional
  public Response rotateSecret(@RestPath UUID id) {
    Client client = resources.lock(ClientTypes.CLIENT, id);
    call.admit(ClientTypes.CLIENT, client, ClientTypes.ROTATE_SECRET);
    String secret = secrets.next();
    client.replaceSecret(Secrets.hash(secret));
    session.flush();
    return replies.once(
        200,
        ClientTypes.CLIENT.present(call.view(), client).toBuilder()
            .field(ClientTypes.CLIENT_SECRET.name(), secret)
            .build());
  }

  @POST
  @Path("{id}/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        ClientTypes.CLIENT,
        id,
        ClientTypes.REMOVE,
        client -> {
          session.remove(client);
          return listings.page(ClientTypes.CLIENTS, Root.ROOT, this::search);
        });
  }

  private Selection<Client> search(Submission query) {
    Caller caller = call.caller();
    Selection<Client> selection = Selection.of(Client.class);
    if (!caller.runsEverything()) {
      selection.where(
          "e.clinic in ?", caller.clinics().stream().filter(caller::administers).toList());
    }
    clinics.searched(caller, query).ifPresent(clinic -> selection.where("e.clinic = ?", clinic));
    return selection;
  }
}
