package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import dev.frontdesk.scheduling.changes.Changes;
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
  private final Resources resources;
  private final Listings listings;
  private final Changes changes;
  private final ZoneChanges zones;
  private final Ids ids;
  private final Clock clock;

  ClinicResource(
      Resources resources,
      Listings listings,
      Changes changes,
      ZoneChanges zones,
      Ids ids,
      Clock clock) {
    this.zones = zones;
    this.resources = resources;
    this.listings = listings;
    this.changes = changes;
    this.ids = ids;
    this.clock = clock;
  }

  @GET
  @Path(Paths.CLINICS)
  public Response list() {
    return listings.show(
        Clinics.ALL,
        Root.ROOT,
        search -> {
          Selection<Clinic> clinics = Selection.of(Clinic.class);
          search
              .find(Clinics.Q)
              .ifPresent(part -> clinics.where(Selection.containsInAnyCase("e.name"), part));
          return clinics;
        });
  }

  @POST
  @Path(Paths.CLINICS)
  public Response create() {
    return resources.create(
        Clinics.ALL.frame(),
        Clinics.CREATE,
        Clinics.CLINIC,
        form -> {
          Clinic clinic = resources.add(new Clinic(ids.next(), form));
          changes.ofClinic(clinic.id());
          return clinic;
        });
  }

  @GET
  @Path(Paths.CLINIC)
  public Response show(@RestPath UUID id) {
    return resources.show(Clinics.CLINIC, id);
  }

  @PUT
  @Path(Paths.CLINIC)
  public Response update(@RestPath UUID id) {
    return resources.change(
        Clinics.CLINIC,
        id,
        Clinics.UPDATE,
        (clinic, form) -> {
          zones.update(clinic, form);
          changes.ofClinic(id);
        });
  }

  @POST
  @Path(Paths.CLINIC + "/add-time-off")
  public Response close(@RestPath UUID id) {
    return resources.create(
        Clinics.CLINIC,
        id,
        Clinics.ADD_TIME_OFF,
        TimeOffs.TIME_OFF,
        (clinic, form) -> {
          TimeOffs.requireRoom(clinic.closures(), clock.instant(), form);
          TimeOff closure = resources.add(new TimeOff(ids.next(), clinic, null, form));
          changes.ofClinic(id);
          return closure;
        });
  }
}
