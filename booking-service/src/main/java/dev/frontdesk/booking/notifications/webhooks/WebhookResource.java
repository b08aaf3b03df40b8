package dev.frontdesk.booking.notifications.webhooks;

import dev.frontdesk.booking.notifications.feed.EventPublisher;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdGenerator;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Predicate;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class WebhookResource {
  /** Each one multiplies the rows that every event of the clinic makes. */
  private static final int MAX_PER_CLINIC = 25;

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final Session session;
  private final ScheduleLookup schedule;
  private final ScheduleFeed feed;
  private final EventPublisher publisher;
  private final DeliveryAttempts attempts;
  private final WebhookSigner signer;
  private final WebhookMakers makers;
  private final IdGenerator ids;
  private final WebhookUrlPolicy targets;

  WebhookResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CollectionPages collections,
      Session session,
      ScheduleLookup schedule,
      ScheduleFeed feed,
      EventPublisher publisher,
      DeliveryAttempts attempts,
      WebhookSigner signer,
      WebhookMakers makers,
      IdGenerator ids,
      WebhookConfig config) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.collections = collections;
    this.session = session;
    this.schedule = schedule;
    this.feed = feed;
    this.publisher = publisher;
    this.attempts = attempts;
    this.signer = signer;
    this.makers = makers;
    this.ids = ids;
    this.targets = config.targets();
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
                this::add));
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
        (webhook, form) -> {
          String url = form.get(WebhookApi.URL, targets::checked);
          if (webhook.makerLeft()
              || !url.equals(webhook.url())
              || (form.get(WebhookApi.ACTIVE) && !webhook.active())) {
            makers.record(webhook, call.caller());
          }
          webhook.describe(url, form);
        });
  }

  @POST
  @Path(Paths.WEBHOOK + "/rotate-secret")
  @NeedsCurrentRights
  @Transactional
  public Response rotateSecret(@RestPath UUID id) {
    Webhook webhook = resources.lock(WebhookApi.WEBHOOK, id);
    call.admit(WebhookApi.WEBHOOK, webhook, WebhookApi.ROTATE_SECRET);
    String secret = signer.newSecret();
    Viewpoint view = call.view();
    webhook.rotateSecret(signer.seal(secret), view.now());
    session.flush();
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
    attempts.lock(id);
    return resources.remove(
        WebhookApi.WEBHOOK,
        id,
        WebhookApi.REMOVE,
        webhook -> {
          makers.remove(webhook);
          return collections.page(WebhookApi.ALL, Root.ROOT, this::search);
        });
  }

  private StoredResources.New<Webhook> add(Submission form) {
    Caller caller = call.caller();
    Predicate<UUID> own = caller.isAccount() ? caller::administers : caller::worksFor;
    Clinic clinic =
        schedule.clinic(
            ClinicField.read(caller, form, own.and(id -> schedule.findClinic(id).isPresent())));
    String url = form.get(WebhookApi.URL, targets::checked);
    if (session
            .createSelectionQuery("select count(*) from Webhook where clinic = :clinic", Long.class)
            .setParameter("clinic", clinic)
            .getSingleResult()
        >= MAX_PER_CLINIC) {
      throw Problems.NOT_AVAILABLE.because(
          "A clinic can have " + MAX_PER_CLINIC + " webhooks. Remove one first.");
    }
    String secret = signer.newSecret();
    Webhook webhook = new Webhook(ids.next(), clinic, caller, signer.seal(secret), url, form);
    makers.record(webhook, caller);
    return new StoredResources.New<>(
        resources.add(webhook), Json.object().put(WebhookApi.SECRET.name(), secret));
  }

  private ListQuery<Webhook> search(Submission query) {
    Caller caller = call.caller();
    ListQuery<Webhook> rows = ListQuery.of(Webhook.class);
    if (!caller.isAccount()) {
      rows.where("e.clientId = ?", caller.subject());
    } else if (!caller.runsEverything()) {
      rows.where(
          "e.clinic.id in ?", caller.clinics().stream().filter(caller::administers).toList());
    }
    schedule
        .clinicIn(query, ClinicField.CLINIC)
        .ifPresent(clinic -> rows.where("e.clinic.id = ?", clinic.id()));
    return rows;
  }
}
