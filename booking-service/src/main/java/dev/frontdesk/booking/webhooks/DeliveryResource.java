package dev.frontdesk.booking.webhooks;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DeliveryResource {
  private final Resources resources;
  private final Listings listings;
  private final Attempts attempts;

  DeliveryResource(Resources resources, Listings listings, Attempts attempts) {
    this.resources = resources;
    this.listings = listings;
    this.attempts = attempts;
  }

  @GET
  @Path(Paths.DELIVERIES)
  public Response list(@RestPath UUID id) {
    return listings.show(
        Deliveries.OF_WEBHOOK,
        resources.find(Webhooks.WEBHOOK, id),
        query -> {
          Selection<Delivery> rows = Selection.of(Delivery.class).where("e.webhook.id = ?", id);
          query.find(Deliveries.STATUS).ifPresent(status -> rows.where("e.status = ?", status));
          query.find(Deliveries.EVENT_ID).ifPresent(event -> rows.where("e.event.id = ?", event));
          return rows;
        });
  }

  @GET
  @Path(Paths.DELIVERY)
  public Response show(@RestPath UUID id) {
    return resources.show(Deliveries.DELIVERY, id);
  }

  @POST
  @Path(Paths.DELIVERY + "/retry")
  @Transactional
  public Response retry(@RestPath UUID id) {
    Delivery delivery = resources.find(Deliveries.DELIVERY, id);
    return resources.createShowingOnce(
        Deliveries.DELIVERY,
        delivery,
        Deliveries.RETRY,
        Deliveries.DELIVERY,
        form -> new Resources.New<>(attempts.retry(delivery), Json.object()));
  }
}
