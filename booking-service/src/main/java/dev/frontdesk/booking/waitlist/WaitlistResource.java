package dev.frontdesk.booking.waitlist;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.events.Actor;
import dev.frontdesk.booking.patients.Patient;
import dev.frontdesk.booking.patients.Reach;
import dev.frontdesk.booking.patients.Register;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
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
  private final Call call;
  private final Resources resources;
  private final Listings listings;
  private final ScheduleFeed feed;
  private final Roster roster;
  private final Reach reach;
  private final Register register;
  private final Joining joining;
  private final Waitlist waitlist;

  WaitlistResource(
      Call call,
      Resources resources,
      Listings listings,
      ScheduleFeed feed,
      Roster roster,
      Reach reach,
      Register register,
      Joining joining,
      Waitlist waitlist) {
    this.call = call;
    this.resources = resources;
    this.listings = listings;
    this.feed = feed;
    this.roster = roster;
    this.reach = reach;
    this.register = register;
    this.joining = joining;
    this.waitlist = waitlist;
  }

  @GET
  @Path(Paths.WAITLIST)
  public Response list() {
    return feed.withFreshCopy(() -> listings.show(WaitlistEntries.ALL, Root.ROOT, this::select));
  }

  @POST
  @Path(Paths.WAITLIST)
  public Response join() {
    return feed.withFreshCopy(
        () -> {
          AtomicReference<Joining.Joined> joined = new AtomicReference<>();
          Response created =
              resources.create(
                  WaitlistEntries.ALL.frame(),
                  WaitlistEntries.CREATE,
                  WaitlistEntries.ENTRY,
                  form -> {
                    Joining.Joined outcome = joining.join(call.view(), form);
                    joined.set(outcome);
                    return outcome.entry();
                  });
          Joining.Joined outcome = joined.get();
          return outcome == null || outcome.made()
              ? created
              : resources.changed(WaitlistEntries.ENTRY, outcome.entry());
        });
  }

  @GET
  @Path(Paths.WAITLIST_ENTRY)
  public Response show(@RestPath UUID id) {
    return resources.show(WaitlistEntries.ENTRY, id);
  }

  @POST
  @Path(Paths.WAITLIST_ENTRY + "/leave")
  public Response leave(@RestPath UUID id) {
    // The entry is not locked, because its offer's doctor must be locked first. Its version settles
    // a race.
    return Transactions.call(
        () -> {
          WaitlistEntry entry = resources.find(WaitlistEntries.ENTRY, id);
          call.admit(WaitlistEntries.ENTRY, entry, WaitlistEntries.LEAVE)
              .ifPresent(
                  form -> waitlist.leave(entry, Actor.of(call.caller(), entry.clinic().id())));
          return resources.changed(WaitlistEntries.ENTRY, entry);
        });
  }

  private Selection<WaitlistEntry> select(Submission search) {
    Viewpoint view = call.view();
    Selection<WaitlistEntry> entries = reach.of(view.caller(), WaitlistEntry.class, "e.patient");
    narrow(
        entries,
        search,
        WaitlistEntries.CLINIC,
        "e.clinic.id",
        id -> roster.findClinic(id).map(Clinic::id));
    narrow(
        entries,
        search,
        WaitlistEntries.FOR_DOCTOR,
        "e.doctorId",
        id -> roster.findDoctor(id).map(Doctor::id));
    narrow(
        entries,
        search,
        WaitlistEntries.FOR_PATIENT,
        "e.patient.id",
        id -> register.byId(view.caller(), id.toString()).map(Patient::id));
    search
        .find(WaitlistEntries.STATUS)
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
      Selection<WaitlistEntry> entries,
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
                                    field, "There is no " + field.name() + " with this id."))));
  }
}
