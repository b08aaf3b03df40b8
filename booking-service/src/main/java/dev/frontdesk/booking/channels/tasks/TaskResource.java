package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class TaskResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;

  TaskResource(CurrentCall call, StoredResources resources, CollectionPages collections) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
  }

  @GET
  @Path(Paths.TASKS)
  public Response list() {
    return collections.show(
        TaskApi.ALL,
        Root.ROOT,
        query ->
            call.caller().runsEverything()
                ? ListQuery.of(Task.class)
                : ListQuery.of(Task.class).where("e.clinic.id in ?", call.caller().clinics()));
  }

  @GET
  @Path(Paths.TASK)
  public Response show(@RestPath UUID id) {
    return resources.show(TaskApi.TASK, id);
  }

  @GET
  @Path(Paths.TASK_ERRORS)
  public Response errors(@RestPath UUID id) {
    return collections.show(
        TaskErrorApi.OF_TASK,
        resources.find(TaskApi.TASK, id),
        query -> ListQuery.of(TaskError.class).where("e.task.id = ?", id));
  }

  @GET
  @Path(Paths.TASK_ERROR)
  public Response error(@RestPath UUID id) {
    return resources.show(TaskErrorApi.ERROR, id);
  }
}
