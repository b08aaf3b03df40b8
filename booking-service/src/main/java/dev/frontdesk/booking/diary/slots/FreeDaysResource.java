package dev.frontdesk.booking.diary.slots;

import dev.frontdesk.booking.diary.bookings.VisitWish;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.ClinicCache;
import dev.frontdesk.booking.schedule.copy.ClinicSnapshot;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.ScheduleFeed;
import dev.frontdesk.booking.schedule.copy.VisitType;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class FreeDaysResource {
  private static final int DAYS_BY_DEFAULT = 31;

  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ScheduleFeed feed;
  private final ClinicCache clinicCache;
  private final FreeSlotFinder freeSlots;

  FreeDaysResource(
      CurrentCall call,
      DocumentReplies replies,
      ScheduleFeed feed,
      ClinicCache clinicCache,
      FreeSlotFinder freeSlots) {
    this.call = call;
    this.replies = replies;
    this.feed = feed;
    this.clinicCache = clinicCache;
    this.freeSlots = freeSlots;
  }

  @GET
  @Path(Paths.DOCTOR_DAYS)
  public Response ofDoctor(@RestPath UUID id, @RestPath UUID visitType) {
    return show(
        FreeDaysApi.OF_DOCTOR,
        () -> {
          ClinicSnapshot snapshot = clinicCache.ofDoctor(id).orElseThrow(CurrentCall::notFound);
          return count(snapshot, snapshot.doctor(id).orElseThrow(CurrentCall::notFound), visitType);
        });
  }

  @GET
  @Path(Paths.CLINIC_DAYS)
  public Response ofClinic(@RestPath UUID id, @RestPath UUID visitType) {
    return show(
        FreeDaysApi.OF_CLINIC,
        () -> count(clinicCache.ofClinic(id).orElseThrow(CurrentCall::notFound), null, visitType));
  }

  private Response show(ResourceType<FreeDaysApi.Days> type, Supplier<FreeDaysApi.Days> days) {
    return replies.shown(
        feed.readFreshCopy(() -> type.present(call.view(), days.get())),
        call.urls().local(Paths.BOOKINGS));
  }

  private FreeDaysApi.Days count(ClinicSnapshot snapshot, @Nullable Doctor doctor, UUID visitType) {
    Clinic clinic = snapshot.clinic();
    List<Doctor> doctors = doctor == null ? snapshot.activeDoctors() : List.of(doctor);
    VisitType type =
        VisitType.called(visitType.toString(), snapshot.offeredBy(doctors))
            .filter(found -> found.isOpenTo(call.caller()))
            .orElseThrow(CurrentCall::notFound);
    Submission query = call.query(FreeDaysApi.OF_DOCTOR.query());
    LocalDate from =
        query.find(FreeDaysApi.FROM).orElse(LocalDate.ofInstant(call.view().now(), clinic.zone()));
    LocalDate end =
        query
            .find(FreeDaysApi.TO)
            .map(last -> last.plusDays(1))
            .orElse(from.plusDays(DAYS_BY_DEFAULT));
    if (!end.isAfter(from) || end.isAfter(from.plusDays(FreeDaysApi.MOST_DAYS))) {
      throw query.refuse(
          FreeDaysApi.TO, Messages.get("booking.free-days.bad-range", FreeDaysApi.MOST_DAYS));
    }
    Map<LocalDate, Integer> free = new TreeMap<>();
    from.datesUntil(end).forEach(date -> free.put(date, 0));
    freeSlots
        .find(
            VisitWish.of(clinic, type, call.caller().worksFor(clinic.id())),
            doctors.stream().filter(each -> each.offers(type)).toList(),
            from.atStartOfDay(clinic.zone()).toInstant(),
            end.atStartOfDay(clinic.zone()).toInstant(),
            Integer.MAX_VALUE)
        .slots()
        .forEach(
            slot ->
                free.merge(
                    LocalDate.ofInstant(slot.time().start(), clinic.zone()), 1, Integer::sum));
    Map<String, String> given = new LinkedHashMap<>();
    Stream.of(FreeDaysApi.FROM, FreeDaysApi.TO)
        .filter(query::has)
        .forEach(field -> given.put(field.name(), query.get(field).toString()));
    return new FreeDaysApi.Days(
        Urls.withQuery(FreeDaysApi.path(clinic, doctor, type), given), clinic, free);
  }
}
