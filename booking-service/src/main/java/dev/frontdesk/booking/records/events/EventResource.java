package dev.frontdesk.booking.records.events;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(Paths.EVENT)
public class EventResource {
  private final StoredResources resources;

  EventResource(StoredResources resources) {
    this.resources = resources;
  }

  @GET
  public Response show(@RestPath UUID id) {
    return resources.show(EventApi.EVENT, id);
  }
}
