package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Action;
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
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class VisitTypeResource {
  private final Call call;
  private final Resources resources;
  private final Listings listings;
  private final Changes changes;
  private final Ids ids;

  VisitTypeResource(Call call, Resources resources, Listings listings, Changes changes, Ids ids) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
    this.changes = changes;
    this.ids = ids;
  }

  @GET
  @Path(Paths.CLINIC_VISIT_TYPES)
  public Response list(@RestPath UUID id) {
    Selection<VisitType> types = Selection.of(VisitType.class).where("e.clinic.id = ?", id);
    return listings.show(
        VisitTypes.OF_CLINIC,
        resources.find(Clinics.CLINIC, id),
        search -> call.caller().worksFor(id) ? types : types.where("e.active"));
  }

  @POST
  @Path(Paths.CLINIC_VISIT_TYPES)
  public Response create(@RestPath UUID id) {
    return resources.create(
        VisitTypes.OF_CLINIC.frame(),
        id,
        VisitTypes.CREATE,
        VisitTypes.VISIT_TYPE,
        (clinic, form) -> {
          VisitType type = resources.add(new VisitType(ids.next(), clinic, form));
          changes.ofClinic(id);
          return type;
        });
  }

  @GET
  @Path(Paths.VISIT_TYPE)
  public Response show(@RestPath UUID id) {
    return resources.show(VisitTypes.VISIT_TYPE, id);
  }

  @PUT
  @Path(Paths.VISIT_TYPE)
  public Response update(@RestPath UUID id) {
    return change(id, VisitTypes.UPDATE, VisitType::update);
  }

  @POST
  @Path(Paths.VISIT_TYPE + "/deactivate")
  public Response deactivate(@RestPath UUID id) {
    return change(id, VisitTypes.DEACTIVATE, (type, form) -> type.setActive(false));
  }

  @POST
  @Path(Paths.VISIT_TYPE + "/activate")
  public Response activate(@RestPath UUID id) {
    return change(id, VisitTypes.ACTIVATE, (type, form) -> type.setActive(true));
  }

  private Response change(
      UUID id, Action<VisitType> action, BiConsumer<VisitType, Submission> effect) {
    return resources.change(
        VisitTypes.VISIT_TYPE,
        id,
        action,
        effect.andThen((type, form) -> changes.ofClinic(type.clinicId())));
  }
}
