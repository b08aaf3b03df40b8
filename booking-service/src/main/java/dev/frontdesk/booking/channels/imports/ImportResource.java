package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.PreviewApi;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.channels.tasks.TaskApi;
import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.diary.bookings.BookingApi;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.CsvApi;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.rights.CurrentRightsCheck;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ImportResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final TaskQueue queue;
  private final CurrentRightsCheck rights;
  private final Importers importers;

  ImportResource(
      CurrentCall call,
      StoredResources resources,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      TaskQueue queue,
      CurrentRightsCheck rights,
      Importers importers) {
    this.call = call;
    this.resources = resources;
    this.feed = feed;
    this.schedule = schedule;
    this.queue = queue;
    this.rights = rights;
    this.importers = importers;
  }

  @POST
  @Path(Paths.PATIENTS + "/import")
  public Response patients() {
    return accept(PatientApi.ALL.frame(), ImportJob.Kind.IMPORT_PATIENTS);
  }

  @POST
  @Path(Paths.BOOKINGS + "/import")
  public Response bookings() {
    return accept(BookingApi.ALL.frame(), ImportJob.Kind.IMPORT_BOOKINGS);
  }

  @POST
  @Path(Paths.TASK + "/start-import")
  public Response start(@RestPath UUID id) {
    rights.requireIfKnown(call.caller());
    return resources.change(
        TaskApi.TASK,
        id,
        PreviewApi.START,
        (task, form) -> {
          importers.requireKnownChoices(task.job().kind(), form);
          queue.addAgain(
              task, task.job().changedBy(form), Actor.of(call.caller(), task.clinic().id()));
        });
  }

  private Response accept(ResourceType<Root> collection, ImportJob.Kind kind) {
    rights.requireIfKnown(call.caller());
    return feed.withFreshCopy(
        () -> resources.create(collection, CsvApi.IMPORT, TaskApi.TASK, query -> enqueue(kind)));
  }

  private Task enqueue(ImportJob.Kind kind) {
    CsvUpload upload = CsvUpload.of(call.contentType(), call.body(), call.parameters());
    Submission options = upload.options();
    Caller caller = call.caller();
    UUID clinic =
        ClinicField.read(
            caller, options, id -> caller.worksFor(id) && schedule.findClinic(id).isPresent());
    importers.requireKnownChoices(kind, options);
    ImportJob job = ImportJob.of(kind, upload.charset(), options);
    return queue.add(schedule.clinic(clinic), job, Actor.of(caller, clinic), upload.file());
  }
}
