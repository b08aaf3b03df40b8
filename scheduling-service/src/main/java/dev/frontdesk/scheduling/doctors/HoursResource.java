package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.DateRange;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.RelationEmbedder;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.scheduling.clinics.Clinic;
import dev.frontdesk.scheduling.clinics.ClinicApi;
import dev.frontdesk.scheduling.clinics.Paths;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Shows the hours of one doctor, or of all at a clinic. */
@Path("/")
public class HoursResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final RelationEmbedder embeds;
  private final DoctorRepository doctors;

  HoursResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      RelationEmbedder embeds,
      DoctorRepository doctors) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.embeds = embeds;
    this.doctors = doctors;
  }

  @GET
  @Path(Paths.HOURS)
  public Response show(@RestPath UUID id) {
    Viewpoint view = call.view();
    Doctor doctor = resources.find(DoctorApi.DOCTOR, id);
    LocalDate date =
        call.query(HoursApi.HOURS.query())
            .find(HoursApi.DATE)
            .orElseGet(() -> LocalDate.ofInstant(view.now(), doctor.clinic().timeZone()));
    Document hours = HoursApi.HOURS.present(view, new HoursApi.Day(doctor, date));
    return replies.shown(embeds.into(hours, HoursApi.HOURS), view.urls().local(Paths.SCHEDULE, id));
  }

  @GET
  @Path(Paths.CLINIC_HOURS)
  public Response showAtClinic(@RestPath UUID id) {
    Viewpoint view = call.view();
    Clinic clinic = resources.find(ClinicApi.CLINIC, id);
    DateRange range =
        DateRange.read(
            call.query(ClinicHoursApi.HOURS.query()),
            ClinicHoursApi.FROM,
            ClinicHoursApi.TO,
            DateRange.of(LocalDate.ofInstant(view.now(), clinic.timeZone())),
            ClinicHoursApi.MOST_DAYS);
    Document hours =
        ClinicHoursApi.HOURS.present(view, new ClinicHoursApi.Days(clinic, doctors.at(id), range));
    return replies.shown(embeds.into(hours, ClinicHoursApi.HOURS));
  }
}
