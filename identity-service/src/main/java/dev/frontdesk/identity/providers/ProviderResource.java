package dev.frontdesk.identity.providers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
@NeedsCurrentRights
public class ProviderResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ClinicLookup clinics;
  private final ProviderService service;

  ProviderResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ClinicLookup clinics,
      ProviderService service) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.clinics = clinics;
    this.service = service;
  }

  @GET
  @Path(ProviderApi.LIST)
  public Response list(@RestPath UUID id) {
    return collections.show(ProviderApi.PROVIDERS, own(id), query -> providersOf(id));
  }

  @POST
  @Path(ProviderApi.LIST)
  public Response create(@RestPath UUID id) {
    ProviderApi.OfClinic clinic = own(id);
    Optional<String> warning =
        service.probe(
            id,
            call.admit(ProviderApi.PROVIDERS.frame(), clinic, ProviderApi.CREATE).orElseThrow());
    String clinicName = nameOf(id);
    ObjectNode shownOnce = Json.object();
    warning.ifPresent(text -> shownOnce.put(ProviderApi.WARNING.name(), text));
    return resources.createShowingOnce(
        ProviderApi.PROVIDERS.frame(),
        clinic,
        ProviderApi.CREATE,
        ProviderApi.PROVIDER,
        form -> new StoredResources.New<>(service.add(id, clinicName, form), shownOnce));
  }

  @GET
  @Path(ProviderApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(ProviderApi.PROVIDER, id);
  }

  @PUT
  @Path(ProviderApi.ONE)
  public Response update(@RestPath UUID id) {
    String clinicName =
        nameOf(Transactions.call(() -> resources.find(ProviderApi.PROVIDER, id).clinic()));
    return resources.change(
        ProviderApi.PROVIDER,
        id,
        ProviderApi.UPDATE,
        (provider, form) -> service.update(provider, clinicName, form));
  }

  @POST
  @Path(ProviderApi.ONE + "/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        ProviderApi.PROVIDER,
        id,
        ProviderApi.REMOVE,
        provider -> {
          service.remove(provider);
          return collections.page(
              ProviderApi.PROVIDERS,
              new ProviderApi.OfClinic(provider.clinic()),
              query -> providersOf(provider.clinic()));
        });
  }

  private ProviderApi.OfClinic own(UUID id) {
    ProviderApi.OfClinic clinic =
        call.requireVisible(ProviderApi.PROVIDERS.frame(), new ProviderApi.OfClinic(id));
    if (!clinics.exists(call.caller(), id)) {
      throw CurrentCall.notFound();
    }
    return clinic;
  }

  private String nameOf(UUID clinic) {
    return clinics.name(clinic).orElseThrow(CurrentCall::notFound);
  }

  private static ListQuery<IdentityProvider> providersOf(UUID clinic) {
    return ListQuery.of(IdentityProvider.class).where("e.clinic = ?", clinic);
  }
}
