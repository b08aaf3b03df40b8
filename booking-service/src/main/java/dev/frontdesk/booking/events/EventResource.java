package dev.frontdesk.booking.events;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.kit.store.Resources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(Paths.EVENT)
public class EventResource {
  private final Resources resources;

  EventResource(Resources resources) {
    this.resources = resources;
  }

  @GET
  public Response show(@RestPath UUID id) {
    return resources.show(Events.EVENT, id);
  }
}
