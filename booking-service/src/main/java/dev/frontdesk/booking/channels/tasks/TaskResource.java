package dev.frontdesk.booking.channels.tasks;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class TaskResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final TaskQueue queue;

  TaskResource(
      CurrentCall call, StoredResources resources, CollectionPages collections, TaskQueue queue) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.queue = queue;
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

  @POST
  @Path(Paths.TASK + "/discard-file")
  public Response discardFile(@RestPath UUID id) {
    return resources.change(
        TaskApi.TASK, id, PreviewApi.DISCARD, (task, form) -> queue.discardFile(task));
  }

  @GET
  @Path(Paths.TASK_ERRORS)
  public Response errors(@RestPath UUID id) {
    return collections.show(
        TaskErrorApi.OF_TASK,
        resources.find(TaskApi.TASK, id),
        query -> {
          ListQuery<TaskError> all = ListQuery.of(TaskError.class).where("e.task.id = ?", id);
          return query
              .find(TaskErrorApi.SKIPPED)
              .map(skipped -> all.where("e.skipped = ?", skipped))
              .orElse(all);
        });
  }

  @GET
  @Path(Paths.TASK_ERROR)
  public Response error(@RestPath UUID id) {
    return resources.show(TaskErrorApi.ERROR, id);
  }
}
