package dev.frontdesk.booking.webhooks;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.feed.Publisher;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Ids;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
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

  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final Listings listings;
  private final Session session;
  private final Roster roster;
  private final ScheduleFeed schedule;
  private final Publisher publisher;
  private final Attempts attempts;
  private final Signer signer;
  private final WebhookMakers makers;
  private final Ids ids;
  private final Targets targets;

  WebhookResource(
      Call call,
      Replies replies,
      Resources resources,
      Listings listings,
      Session session,
      Roster roster,
      ScheduleFeed schedule,
      Publisher publisher,
      Attempts attempts,
      Signer signer,
      WebhookMakers makers,
      Ids ids,
      WebhookConfig config) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.listings = listings;
    this.session = session;
    this.roster = roster;
    this.schedule = schedule;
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
    call.require(Webhooks.mayHaveAny(call.signedIn()));
    return schedule.withFreshCopy(() -> listings.show(Webhooks.ALL, Root.ROOT, this::search));
  }

  @POST
  @Path(Paths.WEBHOOKS)
  @CurrentRights
  public Response create() {
    call.require(Webhooks.mayHaveAny(call.signedIn()));
    // So that the new webhook is not sent what happened just before it.
    publisher.publish();
    return schedule.withFreshCopy(
        () ->
            resources.createShowingOnce(
                Webhooks.ALL.frame(), Root.ROOT, Webhooks.CREATE, Webhooks.WEBHOOK, this::add));
  }

  @GET
  @Path(Paths.WEBHOOK)
  public Response show(@RestPath UUID id) {
    return resources.show(Webhooks.WEBHOOK, id);
  }

  @PUT
  @Path(Paths.WEBHOOK)
  @CurrentRights
  public Response update(@RestPath UUID id) {
    return resources.change(
        Webhooks.WEBHOOK,
        id,
        Webhooks.UPDATE,
        (webhook, form) -> {
          String url = form.get(Webhooks.URL, targets::checked);
          if (webhook.makerLeft()
              || !url.equals(webhook.url())
              || (form.get(Webhooks.ACTIVE) && !webhook.active())) {
            makers.record(webhook, call.caller());
          }
          webhook.describe(url, form);
        });
  }

  @POST
  @Path(Paths.WEBHOOK + "/rotate-secret")
  @CurrentRights
  @Transactional
  public Response rotateSecret(@RestPath UUID id) {
    Webhook webhook = resources.lock(Webhooks.WEBHOOK, id);
    call.admit(Webhooks.WEBHOOK, webhook, Webhooks.ROTATE_SECRET);
    String secret = signer.newSecret();
    Viewpoint view = call.view();
    webhook.rotateSecret(signer.seal(secret), view.now());
    session.flush();
    return replies.once(
        200,
        Webhooks.WEBHOOK.present(view, webhook).toBuilder()
            .field(Webhooks.SECRET.name(), secret)
            .build());
  }

  @POST
  @Path(Paths.WEBHOOK + "/remove")
  @CurrentRights
  @Transactional
  public Response remove(@RestPath UUID id) {
    call.signedIn();
    attempts.lock(id);
    return resources.remove(
        Webhooks.WEBHOOK,
        id,
        Webhooks.REMOVE,
        webhook -> {
          makers.remove(webhook);
          return listings.page(Webhooks.ALL, Root.ROOT, this::search);
        });
  }

  private Resources.New<Webhook> add(Submission form) {
    Caller caller = call.caller();
    Predicate<UUID> own = caller.isAccount() ? caller::administers : caller::worksFor;
    Clinic clinic =
        roster.clinic(
            ClinicField.read(caller, form, own.and(id -> roster.findClinic(id).isPresent())));
    String url = form.get(Webhooks.URL, targets::checked);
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
    return new Resources.New<>(
        resources.add(webhook), Json.object().put(Webhooks.SECRET.name(), secret));
  }

  private Selection<Webhook> search(Submission query) {
    Caller caller = call.caller();
    Selection<Webhook> rows = Selection.of(Webhook.class);
    if (!caller.isAccount()) {
      rows.where("e.clientId = ?", caller.subject());
    } else if (!caller.runsEverything()) {
      rows.where(
          "e.clinic.id in ?", caller.clinics().stream().filter(caller::administers).toList());
    }
    roster
        .clinicIn(query, ClinicField.CLINIC)
        .ifPresent(clinic -> rows.where("e.clinic.id = ?", clinic.id()));
    return rows;
  }
}
