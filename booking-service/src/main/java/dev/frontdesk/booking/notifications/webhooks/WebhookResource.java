package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class WebhookResource {

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ScheduleLookup schedule;
  private final ScheduleFeed feed;
  private final EventPublisher publisher;
  private final WebhookService service;

  WebhookResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CollectionPages collections,
      ScheduleLookup schedule,
      ScheduleFeed feed,
      EventPublisher publisher,
      WebhookService service) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.collections = collections;
    this.schedule = schedule;
    this.feed = feed;
    this.publisher = publisher;

    this.service = service;
  }

  @GET
  @Path(Paths.WEBHOOKS)
  public Response list() {
    call.require(WebhookApi.mayHaveAny(call.signedIn()));
    return feed.withFreshCopy(() -> collections.show(WebhookApi.ALL, Root.ROOT, this::search));
  }

  @POST
  @Path(Paths.WEBHOOKS)
  @NeedsCurrentRights
  public Response create() {
    call.require(WebhookApi.mayHaveAny(call.signedIn()));
    // So that the new webhook is not sent what happened just before it.
    publisher.publish();
    return feed.withFreshCopy(
        () ->
            resources.createShowingOnce(
                WebhookApi.ALL.frame(),
                Root.ROOT,
                WebhookApi.CREATE,
                WebhookApi.WEBHOOK,
                form -> service.add(form, call.caller())));
  }

  @GET
  @Path(Paths.WEBHOOK)
  public Response show(@RestPath UUID id) {
    return resources.show(WebhookApi.WEBHOOK, id);
  }

  @PUT
  @Path(Paths.WEBHOOK)
  @NeedsCurrentRights
  public Response update(@RestPath UUID id) {
    return resources.change(
        WebhookApi.WEBHOOK,
        id,
        WebhookApi.UPDATE,
        (webhook, form) -> service.update(webhook, form, call.caller()));
  }

  @POST
  @Path(Paths.WEBHOOK + "/rotate-secret")
  @NeedsCurrentRights
  @Transactional
  public Response rotateSecret(@RestPath UUID id) {
    Webhook webhook = resources.lock(WebhookApi.WEBHOOK, id);
    call.admit(WebhookApi.WEBHOOK, webhook, WebhookApi.ROTATE_SECRET);
    String secret = service.rotateSecret(webhook);
    Viewpoint view = call.view();
    return replies.once(
        200,
        WebhookApi.WEBHOOK.present(view, webhook).toBuilder()
            .field(WebhookApi.SECRET.name(), secret)
            .build());
  }

  @POST
  @Path(Paths.WEBHOOK + "/remove")
  @NeedsCurrentRights
  @Transactional
  public Response remove(@RestPath UUID id) {
    call.signedIn();
    service.lockDeliveries(id);
    return resources.remove(
        WebhookApi.WEBHOOK,
        id,
        WebhookApi.REMOVE,
        webhook -> {
          service.remove(webhook);
          return collections.page(WebhookApi.ALL, Root.ROOT, this::search);
        });
  }

  private ListQuery<Webhook> search(Submission query) {
    Caller caller = call.caller();
    ListQuery<Webhook> rows = ListQuery.of(Webhook.class);
    if (!caller.isAccount()) {
      rows.where("e.clientId = ?", caller.subject());
    } else if (!caller.runsEverything()) {
      rows.where("e.clinic.id in ?", caller.administeredClinics());
    }
    schedule
        .clinicIn(query, ClinicField.CLINIC)
        .ifPresent(clinic -> rows.where("e.clinic.id = ?", clinic.id()));
    return rows;
  }
}
