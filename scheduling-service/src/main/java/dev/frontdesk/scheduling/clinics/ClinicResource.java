package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.scheduling.changes.ChangeRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ClinicResource {
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ChangeRepository changes;
  private final ZoneRuleUpdater zones;
  private final IdGenerator ids;
  private final Clock clock;

  ClinicResource(
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      ZoneRuleUpdater zones,
      IdGenerator ids,
      Clock clock) {
    this.zones = zones;
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.clock = clock;
  }

  @GET
  @Path(Paths.CLINICS)
  public Response list() {
    return collections.show(
        ClinicApi.ALL,
        Root.ROOT,
        search -> {
          ListQuery<Clinic> clinics = ListQuery.of(Clinic.class);
          search
              .find(ClinicApi.Q)
              .ifPresent(part -> clinics.where(ListQuery.containsInAnyCase("e.name"), part));
          return clinics;
        });
  }

  @POST
  @Path(Paths.CLINICS)
  public Response create() {
    return resources.create(
        ClinicApi.ALL.frame(),
        ClinicApi.CREATE,
        ClinicApi.CLINIC,
        form -> {
          Clinic clinic = resources.add(new Clinic(ids.next(), form));
          changes.ofClinic(clinic.id());
          return clinic;
        });
  }

  @GET
  @Path(Paths.CLINIC)
  public Response show(@RestPath UUID id) {
    return resources.show(ClinicApi.CLINIC, id);
  }

  @PUT
  @Path(Paths.CLINIC)
  public Response update(@RestPath UUID id) {
    return resources.change(
        ClinicApi.CLINIC,
        id,
        ClinicApi.UPDATE,
        (clinic, form) -> {
          zones.update(clinic, form);
          changes.ofClinic(id);
        });
  }

  @POST
  @Path(Paths.CLINIC + "/add-time-off")
  public Response close(@RestPath UUID id) {
    return resources.create(
        ClinicApi.CLINIC,
        id,
        ClinicApi.ADD_TIME_OFF,
        TimeOffApi.TIME_OFF,
        (clinic, form) -> {
          TimeOffApi.requireRoom(clinic.closures(), clock.instant(), form);
          TimeOff closure = resources.add(new TimeOff(ids.next(), clinic, null, form));
          changes.ofClinic(id);
          return closure;
        });
  }
}
