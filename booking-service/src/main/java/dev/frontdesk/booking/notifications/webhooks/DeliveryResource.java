package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class DeliveryResource {
  private final StoredResources resources;
  private final CollectionPages collections;
  private final DeliveryAttempts attempts;

  DeliveryResource(
      StoredResources resources, CollectionPages collections, DeliveryAttempts attempts) {
    this.resources = resources;
    this.collections = collections;
    this.attempts = attempts;
  }

  @GET
  @Path(Paths.DELIVERIES)
  public Response list(@RestPath UUID id) {
    return collections.show(
        DeliveryApi.OF_WEBHOOK,
        resources.find(WebhookApi.WEBHOOK, id),
        query -> {
          ListQuery<Delivery> rows = ListQuery.of(Delivery.class).where("e.webhook.id = ?", id);
          query.find(DeliveryApi.STATUS).ifPresent(status -> rows.where("e.status = ?", status));
          query.find(DeliveryApi.EVENT_ID).ifPresent(event -> rows.where("e.event.id = ?", event));
          return rows;
        });
  }

  @GET
  @Path(Paths.DELIVERY)
  public Response show(@RestPath UUID id) {
    return resources.show(DeliveryApi.DELIVERY, id);
  }

  @POST
  @Path(Paths.DELIVERY + "/retry")
  @Transactional
  public Response retry(@RestPath UUID id) {
    Delivery delivery = resources.find(DeliveryApi.DELIVERY, id);
    return resources.createShowingOnce(
        DeliveryApi.DELIVERY,
        delivery,
        DeliveryApi.RETRY,
        DeliveryApi.DELIVERY,
        form -> new StoredResources.New<>(attempts.retry(delivery), Json.object()));
  }
}
