package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Embeds;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.scheduling.clinics.Paths;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Shows a doctor's hours on one date. */
@Path(Paths.HOURS)
public class HoursResource {
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final Embeds embeds;

  HoursResource(Call call, Replies replies, Resources resources, Embeds embeds) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.embeds = embeds;
  }

  @GET
  public Response show(@RestPath UUID id) {
    Viewpoint view = call.view();
    Doctor doctor = resources.find(Doctors.DOCTOR, id);
    LocalDate date =
        call.query(Hours.HOURS.query())
            .find(Hours.DATE)
            .orElseGet(() -> LocalDate.ofInstant(view.now(), doctor.clinic().timeZone()));
    Document hours = Hours.HOURS.present(view, new Hours.Day(doctor, date));
    return replies.shown(
        embeds.into(List.of(hours), Hours.HOURS).get(0), view.urls().local(Paths.SCHEDULE, id));
  }
}
