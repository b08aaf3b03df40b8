package dev.frontdesk.booking.imports;

import dev.frontdesk.booking.bookings.Bookings;
import dev.frontdesk.booking.contract.CsvFiles;
import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.patients.Patients;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.booking.tasks.Job;
import dev.frontdesk.booking.tasks.Task;
import dev.frontdesk.booking.tasks.TaskQueue;
import dev.frontdesk.booking.tasks.Tasks;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.rights.PresentRights;
import dev.frontdesk.kit.store.Resources;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;

@Path("/")
public class ImportResource {
  private final Call call;
  private final Resources resources;
  private final ScheduleFeed feed;
  private final Roster roster;
  private final TaskQueue queue;
  private final PresentRights rights;

  ImportResource(
      Call call,
      Resources resources,
      ScheduleFeed feed,
      Roster roster,
      TaskQueue queue,
      PresentRights rights) {
    this.call = call;
    this.resources = resources;
    this.feed = feed;
    this.roster = roster;
    this.queue = queue;
    this.rights = rights;
  }

  @POST
  @Path(Paths.PATIENTS + "/import")
  public Response patients() {
    return accept(Patients.ALL.frame(), Job.Kind.IMPORT_PATIENTS);
  }

  @POST
  @Path(Paths.BOOKINGS + "/import")
  public Response bookings() {
    return accept(Bookings.ALL.frame(), Job.Kind.IMPORT_BOOKINGS);
  }

  private Response accept(ResourceType<Root> collection, Job.Kind kind) {
    rights.requireIfKnown(call.caller());
    return feed.withFreshCopy(
        () -> resources.create(collection, CsvFiles.IMPORT, Tasks.TASK, query -> enqueue(kind)));
  }

  private Task enqueue(Job.Kind kind) {
    Upload upload = Upload.of(call.contentType(), call.body(), call.parameters());
    Submission options = upload.options();
    Caller caller = call.caller();
    UUID clinic =
        ClinicField.read(
            caller, options, id -> caller.worksFor(id) && roster.findClinic(id).isPresent());
    Job job =
        new Job(
            kind,
            options.get(CsvFiles.DRY_RUN),
            options.orNull(CsvFiles.DATE_ORDER),
            upload.charset());
    return queue.add(roster.clinic(clinic), job, Actor.of(caller, clinic), upload.file());
  }
}
