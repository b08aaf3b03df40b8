package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.kit.resource.CollectionType;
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
import java.util.Locale;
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
  private final ClinicRepository clinics;
  private final TimeOffRepository closures;

  ClinicResource(
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      ZoneRuleUpdater zones,
      IdGenerator ids,
      Clock clock,
      ClinicRepository clinics,
      TimeOffRepository closures) {
    this.zones = zones;
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.clock = clock;
    this.clinics = clinics;
    this.closures = closures;
  }

  @GET
  @Path(Paths.CLINICS)
  public Response list() {
    return collections.show(
        ClinicApi.ALL,
        Root.ROOT,
        search -> {
          ListQuery<Clinic> found = ListQuery.of(Clinic.class);
          search
              .find(ClinicApi.Q)
              .ifPresent(part -> found.where(ListQuery.containsInAnyCase("e.name"), part));
          search
              .find(ClinicApi.BY_SLUG)
              .ifPresent(
                  slug ->
                      found.where(
                          "e.profile.slug is not null and ? member of e.slugs",
                          slug.toLowerCase(Locale.ROOT)));
          search.find(CollectionType.IDS).ifPresent(some -> found.where("e.id in ?", some));
          return found;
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
          Clinic clinic = new Clinic(ids.next(), form);
          clinics.persist(clinic);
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
          TimeOff closure = new TimeOff(ids.next(), clinic, null, form);
          closures.persist(closure);
          changes.ofClinic(id);
          return closure;
        });
  }
}
