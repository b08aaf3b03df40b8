package dev.frontdesk.booking.tasks;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class TaskResource {
  private final Call call;
  private final Resources resources;
  private final Listings listings;

  TaskResource(Call call, Resources resources, Listings listings) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
  }

  @GET
  @Path(Paths.TASKS)
  public Response list() {
    return listings.show(
        Tasks.ALL,
        Root.ROOT,
        query ->
            call.caller().runsEverything()
                ? Selection.of(Task.class)
                : Selection.of(Task.class).where("e.clinic.id in ?", call.caller().clinics()));
  }

  @GET
  @Path(Paths.TASK)
  public Response show(@RestPath UUID id) {
    return resources.show(Tasks.TASK, id);
  }

  @GET
  @Path(Paths.TASK_ERRORS)
  public Response errors(@RestPath UUID id) {
    return listings.show(
        TaskErrors.OF_TASK,
        resources.find(Tasks.TASK, id),
        query -> Selection.of(TaskError.class).where("e.task.id = ?", id));
  }

  @GET
  @Path(Paths.TASK_ERROR)
  public Response error(@RestPath UUID id) {
    return resources.show(TaskErrors.ERROR, id);
  }
}
