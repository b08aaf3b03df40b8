package dev.frontdesk.identity.clients;

import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.identity.secrets.RandomSecrets;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A clinic's clients and their forms. */
@Path(ClientApi.LIST)
@NeedsCurrentRights
public class ClientResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final IdGenerator ids;
  private final RandomSecrets secrets;
  private final ClinicLookup clinics;
  private final ClientRepository clients;

  ClientResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CollectionPages collections,
      IdGenerator ids,
      RandomSecrets secrets,
      ClinicLookup clinics,
      ClientRepository clients) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.collections = collections;
    this.ids = ids;
    this.secrets = secrets;
    this.clinics = clinics;
    this.clients = clients;
  }

  @GET
  public Response list() {
    call.requireAdmin(Messages.get("identity.client.admins-only"));
    return collections.show(ClientApi.CLIENTS, Root.ROOT, this::search);
  }

  @POST
  public Response create() {
    return resources.createShowingOnce(
        ClientApi.CLIENTS.frame(),
        Root.ROOT,
        ClientApi.CREATE,
        ClientApi.CLIENT,
        form -> {
          String secret = secrets.next();
          Client client =
              new Client(
                  ids.next(),
                  clinics.administered(call.caller(), form),
                  form.get(ClientApi.NAME),
                  form.get(ClientApi.SCOPE),
                  form.find(ClientApi.REDIRECT_URIS).orElse(List.of()),
                  RandomSecrets.hash(secret));
          clients.persist(client);
          return new StoredResources.New<>(
              client, Json.object().put(ClientApi.CLIENT_SECRET.name(), secret));
        });
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath UUID id) {
    return resources.show(ClientApi.CLIENT, id);
  }

  @POST
  @Path("{id}/rotate-secret")
  @Transactional
  public Response rotateSecret(@RestPath UUID id) {
    Client client = resources.lock(ClientApi.CLIENT, id);
    call.admit(ClientApi.CLIENT, client, ClientApi.ROTATE_SECRET);
    String secret = secrets.next();
    client.replaceSecret(RandomSecrets.hash(secret));
    clients.flush();
    return replies.once(
        200,
        ClientApi.CLIENT.present(call.view(), client).toBuilder()
            .field(ClientApi.CLIENT_SECRET.name(), secret)
            .build());
  }

  @POST
  @Path("{id}/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        ClientApi.CLIENT,
        id,
        ClientApi.REMOVE,
        client -> {
          clients.delete(client);
          return collections.page(ClientApi.CLIENTS, Root.ROOT, this::search);
        });
  }

  private ListQuery<Client> search(Submission query) {
    Caller caller = call.caller();
    ListQuery<Client> selection = ListQuery.of(Client.class);
    if (!caller.runsEverything()) {
      selection.where("e.clinic in ?", caller.administeredClinics());
    }
    clinics.searched(caller, query).ifPresent(clinic -> selection.where("e.clinic = ?", clinic));
    return selection;
  }
}
