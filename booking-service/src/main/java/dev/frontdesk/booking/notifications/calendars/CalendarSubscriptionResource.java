package dev.frontdesk.booking.notifications.calendars;

import dev.frontdesk.booking.records.patients.PatientApi;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.BookingRelations;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.IdempotencyKeys;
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
public class CalendarSubscriptionResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final IdempotencyKeys keys;

  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final CalendarSubscriptionService subscriptions;

  CalendarSubscriptionResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      CollectionPages collections,
      IdempotencyKeys keys,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      CalendarSubscriptionService subscriptions) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.collections = collections;
    this.keys = keys;

    this.feed = feed;
    this.schedule = schedule;
    this.subscriptions = subscriptions;
  }

  @GET
  @Path(Paths.DOCTOR_CALENDARS)
  public Response ofDoctor(@RestPath UUID id) {
    return feed.withFreshCopy(() -> list(doctor(id)));
  }

  @POST
  @Path(Paths.DOCTOR_CALENDARS)
  @NeedsCurrentRights
  public Response subscribeToDoctor(@RestPath UUID id) {
    return feed.withFreshCopy(() -> subscribe(doctor(id)));
  }

  @GET
  @Path(Paths.PATIENT_CALENDARS)
  public Response ofPatient(@RestPath UUID id) {
    return list(new CalendarOwner.OfPatient(resources.find(PatientApi.PATIENT, id)));
  }

  /** The patient is locked, so that a merge or an erasure cannot miss the new subscription. */
  @POST
  @Path(Paths.PATIENT_CALENDARS)
  @NeedsCurrentRights
  @Transactional
  public Response subscribeToPatient(@RestPath UUID id) {
    return subscribe(new CalendarOwner.OfPatient(resources.lock(PatientApi.PATIENT, id)));
  }

  @GET
  @Path(Paths.CALENDAR_SUBSCRIPTION)
  public Response show(@RestPath UUID id) {
    return resources.show(CalendarApi.SUBSCRIPTION, id);
  }

  @POST
  @Path(Paths.CALENDAR_SUBSCRIPTION + "/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        CalendarApi.SUBSCRIPTION,
        id,
        CalendarApi.REMOVE,
        subscription -> {
          CalendarOwner owner = subscription.owner();
          subscriptions.end(subscription);
          return collections.page(CalendarApi.of(owner), owner, query -> rows(owner));
        });
  }

  private CalendarOwner doctor(UUID id) {
    return call.requireVisible(
        CalendarApi.OF_DOCTOR.frame(),
        schedule.findDoctor(id).<CalendarOwner>map(CalendarOwner.OfDoctor::new).orElse(null));
  }

  private Response list(CalendarOwner owner) {
    return collections.show(CalendarApi.of(owner), owner, query -> rows(owner));
  }

  /**
   * Creates a subscription. No URL is stored, so a repeated request derives the secret URL again.
   */
  private Response subscribe(CalendarOwner owner) {
    Submission form =
        call.admit(CalendarApi.of(owner).frame(), owner, CalendarApi.CREATE).orElseThrow();
    CalendarSubscription subscription =
        keys.earlier()
            .map(earlier -> resources.find(CalendarApi.SUBSCRIPTION, earlier.id()))
            .orElseGet(() -> add(owner, form));
    String url = subscriptions.secretUrl(subscription, call.urls());
    return replies.once(
        201,
        CalendarApi.SUBSCRIPTION.present(call.view(), subscription).toBuilder()
            .field(CalendarApi.URL.name(), url)
            .link(BookingRelations.CALENDAR.name(), BookingRelations.CALENDAR.to(url))
            .build());
  }

  private CalendarSubscription add(CalendarOwner owner, Submission form) {
    CalendarSubscription subscription =
        subscriptions.add(
            schedule.clinic(owner.clinicId()), owner, form.orNull(CalendarApi.LABEL), call.view());
    keys.remember(new IdempotencyKeys.Made(subscription.id(), Json.object()));
    return subscription;
  }

  private static ListQuery<CalendarSubscription> rows(CalendarOwner owner) {
    return ListQuery.of(CalendarSubscription.class)
        .where("e." + owner.attribute() + ".id = ?", owner.id());
  }
}
