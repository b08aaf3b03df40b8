package dev.frontdesk.booking.slots;

import dev.frontdesk.booking.contract.Paths;
import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.Roster;
import dev.frontdesk.booking.schedule.ScheduleFeed;
import dev.frontdesk.booking.schedule.VisitType;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.store.Embeds;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SlotResource {
  private final Call call;
  private final Replies replies;
  private final Embeds embeds;
  private final ScheduleFeed feed;
  private final Roster roster;
  private final FreeSlots freeSlots;

  SlotResource(
      Call call,
      Replies replies,
      Embeds embeds,
      ScheduleFeed feed,
      Roster roster,
      FreeSlots freeSlots) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.feed = feed;
    this.roster = roster;
    this.freeSlots = freeSlots;
  }

  @GET
  @Path(Paths.DOCTOR_SLOTS)
  public Response ofDoctor(@RestPath UUID id) {
    return show(
        Slots.OF_DOCTOR,
        () -> {
          Doctor doctor = roster.findDoctor(id).orElseThrow(Call::notFound);
          return list(roster.clinic(doctor.clinicId()), doctor, List.of(doctor));
        });
  }

  @GET
  @Path(Paths.CLINIC_SLOTS)
  public Response ofClinic(@RestPath UUID id) {
    return show(
        Slots.OF_CLINIC,
        () ->
            list(
                roster.findClinic(id).orElseThrow(Call::notFound), null, roster.activeDoctors(id)));
  }

  private Response show(ResourceType<Slots.Listing> type, Supplier<Slots.Listing> listing) {
    Document document = feed.withFreshCopy(() -> type.present(call.view(), listing.get()));
    return replies.shown(
        embeds.into(List.of(document), type).get(0), call.urls().local(Paths.BOOKINGS));
  }

  private Slots.Listing list(Clinic clinic, @Nullable Doctor doctor, List<Doctor> doctors) {
    Submission query = call.query(Slots.OF_DOCTOR.query());
    Instant from = query.find(Slots.FROM, moment -> moment.asStart(clinic.zone())).orElse(null);
    Instant until = query.find(Slots.TO, moment -> moment.asEnd(clinic.zone())).orElse(null);
    if (from != null && until != null && until.isBefore(from)) {
      throw query.refuse(Slots.TO, "Give an end that is not before from.");
    }
    List<VisitType> offered = roster.offeredBy(clinic.id(), doctors);
    VisitType type =
        query
            .find(Slots.VISIT_TYPE)
            .map(
                text ->
                    offered.stream()
                        .filter(each -> each.isCalled(text))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                query.refuse(
                                    Slots.VISIT_TYPE,
                                    "No visit type with this id or name is offered here.")))
            .or(() -> offered.stream().findFirst())
            .orElse(null);
    FreeSlots.Found found =
        type == null
            ? FreeSlots.Found.NOTHING
            : freeSlots.find(
                new FreeSlots.Wish(
                    clinic,
                    doctors.stream().filter(each -> each.offers(type)).toList(),
                    type.visit(),
                    null),
                from,
                until,
                query.get(Slots.LIMIT));
    Map<String, String> given = new LinkedHashMap<>();
    Slots.OF_DOCTOR.query().stream()
        .filter(query::has)
        .forEach(field -> given.put(field.name(), query.get(field).toString()));
    return new Slots.Listing(clinic, doctor, type, given, found);
  }
}
