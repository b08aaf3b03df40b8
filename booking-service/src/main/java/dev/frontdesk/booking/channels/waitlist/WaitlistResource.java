package dev.frontdesk.booking.channels.waitlist;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.records.patients.PatientRepository;
import dev.frontdesk.booking.records.patients.VisibilityFilter;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import dev.frontdesk.kit.store.Transactions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class WaitlistResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final ScheduleFeed feed;
  private final ScheduleLookup schedule;
  private final VisibilityFilter visibility;
  private final PatientRepository patients;
  private final WaitlistJoiner joiner;
  private final WaitlistService waitlist;

  WaitlistResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      ScheduleFeed feed,
      ScheduleLookup schedule,
      VisibilityFilter visibility,
      PatientRepository patients,
      WaitlistJoiner joiner,
      WaitlistService waitlist) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.feed = feed;
    this.schedule = schedule;
    this.visibility = visibility;
    this.patients = patients;
    this.joiner = joiner;
    this.waitlist = waitlist;
  }

  @GET
  @Path(Paths.WAITLIST)
  public Response list() {
    return feed.withFreshCopy(() -> collections.show(WaitlistApi.ALL, Root.ROOT, this::select));
  }

  @POST
  @Path(Paths.WAITLIST)
  public Response join() {
    return feed.withFreshCopy(
        () ->
            answer(
                resources,
                WaitlistApi.ALL.frame(),
                Root.ROOT,
                WaitlistApi.CREATE,
                form -> joiner.join(call.view(), form)));
  }

  /**
   * Runs a form that joins the waitlist. The answer is 201, or 200 if the patient was waiting
   * already.
   */
  static <P> Response answer(
      StoredResources resources,
      ResourceType<P> owner,
      P parent,
      Action<P> action,
      Function<Submission, WaitlistJoiner.Joined> join) {
    AtomicReference<WaitlistJoiner.Joined> joined = new AtomicReference<>();
    Response created =
        resources.createShowingOnce(
            owner,
            parent,
            action,
            WaitlistApi.ENTRY,
            form -> {
              WaitlistJoiner.Joined outcome = join.apply(form);
              joined.set(outcome);
              return new StoredResources.New<>(outcome.entry(), Json.object());
            });
    WaitlistJoiner.Joined outcome = joined.get();
    return outcome == null || outcome.made()
        ? created
        : resources.changed(WaitlistApi.ENTRY, outcome.entry());
  }

  @GET
  @Path(Paths.WAITLIST_ENTRY)
  public Response show(@RestPath UUID id) {
    return resources.show(WaitlistApi.ENTRY, id);
  }

  @POST
  @Path(Paths.WAITLIST_ENTRY + "/leave")
  public Response leave(@RestPath UUID id) {
    // The entry is not locked, because its offer's doctor must be locked first. Its version settles
    // a race.
    return Transactions.call(
        () -> {
          WaitlistEntry entry = resources.find(WaitlistApi.ENTRY, id);
          call.admit(WaitlistApi.ENTRY, entry, WaitlistApi.LEAVE)
              .ifPresent(
                  form -> waitlist.leave(entry, Actor.of(call.caller(), entry.clinic().id())));
          return resources.changed(WaitlistApi.ENTRY, entry);
        });
  }

  private ListQuery<WaitlistEntry> select(Submission search) {
    Viewpoint view = call.view();
    ListQuery<WaitlistEntry> entries =
        visibility.of(view.caller(), WaitlistEntry.class, "e.patient");
    narrow(
        entries,
        search,
        WaitlistApi.CLINIC,
        "e.clinic.id",
        id -> schedule.findClinic(id).map(Clinic::id));
    narrow(
        entries,
        search,
        WaitlistApi.FOR_DOCTOR,
        "e.doctorId",
        id -> schedule.findDoctor(id).map(Doctor::id));
    narrow(
        entries,
        search,
        WaitlistApi.FOR_PATIENT,
        "e.patient.id",
        id -> patients.byId(view.caller(), id.toString()).map(Patient::id));
    search
        .find(WaitlistApi.STATUS)
        .ifPresent(
            status -> {
              switch (status) {
                case WAITING ->
                    entries.where(
                        "e.status = WAITING and (e.wantedUntil is null or e.wantedUntil > ?)",
                        view.now());
                case EXPIRED ->
                    entries.where("e.status = WAITING and e.wantedUntil <= ?", view.now());
                case OFFERED, BOOKED, LEFT -> entries.where("e.status = ?", status);
              }
            });
    return entries;
  }

  private static void narrow(
      ListQuery<WaitlistEntry> entries,
      Submission search,
      Field<UUID> field,
      String attribute,
      Function<UUID, Optional<UUID>> lookUp) {
    search
        .find(field)
        .ifPresent(
            id ->
                entries.where(
                    attribute + " = ?",
                    lookUp
                        .apply(id)
                        .orElseThrow(
                            () ->
                                search.refuse(
                                    field,
                                    Messages.get("booking.waitlist.unknown-id", field.name())))));
  }
}
