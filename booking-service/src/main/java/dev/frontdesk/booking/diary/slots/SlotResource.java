package dev.frontdesk.booking.diary.slots;

import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.store.RelationEmbedder;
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
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final RelationEmbedder embeds;
  private final ScheduleFeed feed;
  private final ClinicCache clinicCache;
  private final FreeSlotFinder freeSlots;

  SlotResource(
      CurrentCall call,
      DocumentReplies replies,
      RelationEmbedder embeds,
      ScheduleFeed feed,
      ClinicCache clinicCache,
      FreeSlotFinder freeSlots) {
    this.call = call;
    this.replies = replies;
    this.embeds = embeds;
    this.feed = feed;
    this.clinicCache = clinicCache;
    this.freeSlots = freeSlots;
  }

  @GET
  @Path(Paths.DOCTOR_SLOTS)
  public Response ofDoctor(@RestPath UUID id) {
    return show(
        SlotApi.OF_DOCTOR,
        () -> {
          ClinicSnapshot snapshot = clinicCache.ofDoctor(id).orElseThrow(CurrentCall::notFound);
          return list(snapshot, snapshot.doctor(id).orElseThrow(CurrentCall::notFound));
        });
  }

  @GET
  @Path(Paths.CLINIC_SLOTS)
  public Response ofClinic(@RestPath UUID id) {
    return show(
        SlotApi.OF_CLINIC,
        () -> list(clinicCache.ofClinic(id).orElseThrow(CurrentCall::notFound), null));
  }

  private Response show(ResourceType<SlotApi.Listing> type, Supplier<SlotApi.Listing> listing) {
    Document document =
        feed.readFreshCopy(() -> type.present(call.view(), clinicCache.checkedAfterwards(listing)));
    return replies.shown(embeds.into(document, type), call.urls().local(Paths.BOOKINGS));
  }

  private SlotApi.Listing list(ClinicSnapshot snapshot, @Nullable Doctor doctor) {
    Clinic clinic = snapshot.clinic();
    List<Doctor> doctors = doctor == null ? snapshot.activeDoctors() : List.of(doctor);
    Submission query = call.query(SlotApi.OF_DOCTOR.query());
    Instant from = query.find(SlotApi.FROM, moment -> moment.asStart(clinic.zone())).orElse(null);
    Instant until = query.find(SlotApi.TO, moment -> moment.asEnd(clinic.zone())).orElse(null);
    if (from != null && until != null && until.isBefore(from)) {
      throw query.refuse(SlotApi.TO, Messages.get("booking.slot.end-before-start"));
    }
    List<VisitType> offered =
        snapshot.offeredBy(doctors).stream().filter(each -> each.isOpenTo(call.caller())).toList();
    VisitType type =
        query
            .find(SlotApi.VISIT_TYPE)
            .map(
                text ->
                    VisitType.called(text, offered)
                        .orElseThrow(
                            () ->
                                query.refuse(
                                    SlotApi.VISIT_TYPE,
                                    Messages.get("booking.slot.unknown-visit-type"))))
            .or(() -> offered.stream().findFirst())
            .orElse(null);
    FreeSlotFinder.Found found =
        type == null
            ? FreeSlotFinder.Found.NOTHING
            : freeSlots.find(
                VisitWish.of(clinic, type, call.caller().worksFor(clinic.id())),
                doctors.stream().filter(each -> each.offers(type)).toList(),
                from,
                until,
                query.get(SlotApi.LIMIT));
    Map<String, String> given = new LinkedHashMap<>();
    SlotApi.OF_DOCTOR.query().stream()
        .filter(query::has)
        .forEach(field -> given.put(field.name(), query.get(field).toString()));
    return new SlotApi.Listing(clinic, doctor, type, given, found);
  }
}
