package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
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
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class VisitTypeResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ChangeRepository changes;
  private final IdGenerator ids;
  private final VisitTypeRepository visitTypes;
  private final CapacityCheck capacities;

  VisitTypeResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ChangeRepository changes,
      IdGenerator ids,
      VisitTypeRepository visitTypes,
      CapacityCheck capacities) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.changes = changes;
    this.ids = ids;
    this.visitTypes = visitTypes;
    this.capacities = capacities;
  }

  @GET
  @Path(Paths.CLINIC_VISIT_TYPES)
  public Response list(@RestPath UUID id) {
    ListQuery<VisitType> types = ListQuery.of(VisitType.class).where("e.clinic.id = ?", id);
    return collections.show(
        VisitTypeApi.OF_CLINIC,
        resources.find(ClinicApi.CLINIC, id),
        search -> call.caller().worksFor(id) ? types : types.where("e.active and not e.staffOnly"));
  }

  @POST
  @Path(Paths.CLINIC_VISIT_TYPES)
  public Response create(@RestPath UUID id) {
    return resources.create(
        VisitTypeApi.OF_CLINIC.frame(),
        id,
        VisitTypeApi.CREATE,
        VisitTypeApi.VISIT_TYPE,
        (clinic, form) -> {
          VisitType type = new VisitType(ids.next(), clinic, form);
          visitTypes.persist(type);
          changes.ofClinic(id);
          return type;
        });
  }

  @GET
  @Path(Paths.VISIT_TYPE)
  public Response show(@RestPath UUID id) {
    return resources.show(VisitTypeApi.VISIT_TYPE, id);
  }

  @PUT
  @Path(Paths.VISIT_TYPE)
  public Response update(@RestPath UUID id) {
    capacities.requireSeatsFit(id);
    return change(id, VisitTypeApi.UPDATE, VisitType::update);
  }

  @POST
  @Path(Paths.VISIT_TYPE + "/deactivate")
  public Response deactivate(@RestPath UUID id) {
    return change(id, VisitTypeApi.DEACTIVATE, (type, form) -> type.setActive(false));
  }

  @POST
  @Path(Paths.VISIT_TYPE + "/activate")
  public Response activate(@RestPath UUID id) {
    return change(id, VisitTypeApi.ACTIVATE, (type, form) -> type.setActive(true));
  }

  private Response change(
      UUID id, Action<VisitType> action, BiConsumer<VisitType, Submission> effect) {
    return resources.change(
        VisitTypeApi.VISIT_TYPE,
        id,
        action,
        effect.andThen((type, form) -> changes.ofClinic(type.clinicId())));
  }
}
