package dev.frontdesk.booking.calendars;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.contract.Relations;
import dev.frontdesk.booking.patients.Patients;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.IdempotencyKeys;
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
public class SubscriptionResource {
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final Listings listings;
  private final IdempotencyKeys keys;

  private final ScheduleFeed schedule;
  private final Roster roster;
  private final Subscriptions subscriptions;

  SubscriptionResource(
      Call call,
      Replies replies,
      Resources resources,
      Listings listings,
      IdempotencyKeys keys,
      ScheduleFeed schedule,
      Roster roster,
      Subscriptions subscriptions) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.listings = listings;
    this.keys = keys;

    this.schedule = schedule;
    this.roster = roster;
    this.subscriptions = subscriptions;
  }

  @GET
  @Path(Paths.DOCTOR_CALENDARS)
  public Response ofDoctor(@RestPath UUID id) {
    return schedule.withFreshCopy(() -> list(doctor(id)));
  }

  @POST
  @Path(Paths.DOCTOR_CALENDARS)
  @CurrentRights
  public Response subscribeToDoctor(@RestPath UUID id) {
    return schedule.withFreshCopy(() -> subscribe(doctor(id)));
  }

  @GET
  @Path(Paths.PATIENT_CALENDARS)
  public Response ofPatient(@RestPath UUID id) {
    return list(new Owner.OfPatient(resources.find(Patients.PATIENT, id)));
  }

  /** The patient is locked, so that a merge or an erasure cannot miss the new subscription. */
  @POST
  @Path(Paths.PATIENT_CALENDARS)
  @CurrentRights
  @Transactional
  public Response subscribeToPatient(@RestPath UUID id) {
    return subscribe(new Owner.OfPatient(resources.lock(Patients.PATIENT, id)));
  }

  @GET
  @Path(Paths.CALENDAR_SUBSCRIPTION)
  public Response show(@RestPath UUID id) {
    return resources.show(Calendars.SUBSCRIPTION, id);
  }

  @POST
  @Path(Paths.CALENDAR_SUBSCRIPTION + "/remove")
  public Response remove(@RestPath UUID id) {
    return resources.remove(
        Calendars.SUBSCRIPTION,
        id,
        Calendars.REMOVE,
        subscription -> {
          Owner owner = subscription.owner();
          subscriptions.end(subscription);
          return listings.page(Calendars.of(owner), owner, query -> rows(owner));
        });
  }

  private Owner doctor(UUID id) {
    return call.requireVisible(
        Calendars.OF_DOCTOR.frame(),
        roster.findDoctor(id).<Owner>map(Owner.OfDoctor::new).orElse(null));
  }

  private Response list(Owner owner) {
    return listings.show(Calendars.of(owner), owner, query -> rows(owner));
  }

  /** The secret URL is not among what a repeat remembers, because no URL is stored. */
  private Response subscribe(Owner owner) {
    Submission form =
        call.admit(Calendars.of(owner).frame(), owner, Calendars.CREATE).orElseThrow();
    CalendarSubscription subscription =
        keys.earlier()
            .map(earlier -> resources.find(Calendars.SUBSCRIPTION, earlier.id()))
            .orElseGet(() -> add(owner, form));
    String url = subscriptions.secretUrl(subscription, call.urls());
    return replies.once(
        201,
        Calendars.SUBSCRIPTION.present(call.view(), subscription).toBuilder()
            .field(Calendars.URL.name(), url)
            .link(Relations.CALENDAR.name(), Relations.CALENDAR.to(url))
            .build());
  }

  private CalendarSubscription add(Owner owner, Submission form) {
    CalendarSubscription subscription =
        subscriptions.add(
            roster.clinic(owner.clinicId()), owner, form.orNull(Calendars.LABEL), call.view());
    keys.remember(new IdempotencyKeys.Made(subscription.id(), Json.object()));
    return subscription;
  }

  private static Selection<CalendarSubscription> rows(Owner owner) {
    return Selection.of(CalendarSubscription.class)
        .where("e." + owner.attribute() + ".id = ?", owner.id());
  }
}
