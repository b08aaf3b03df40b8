package dev.frontdesk.gateway.fhir.slots;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.clinics.OfferSearch;
import dev.frontdesk.gateway.fhir.clinics.ScheduleType;
import dev.frontdesk.gateway.fhir.protocol.DateRange;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;

/** A start that can be booked, for one doctor and one visit type, as a Slot. */
public final class SlotType {

  public static final String NAME = "Slot";

  private static final String START = "start";
  private static final String ACTOR = "schedule.actor";

  public static final FhirType TYPE =
      FhirType.readOnly(
          NAME,
          List.of(
              SearchParameter.reference("schedule", "A doctor's Schedule."),
              SearchParameter.reference(ACTOR, OfferSearch.ACTORS),
              HealthcareServiceType.SERVICE_TYPE,
              OfferSearch.SPECIALTY,
              SearchParameter.date(
                  START, "Without an upper bound, " + FreeTimePage.DAYS + " days are searched."),
              SearchParameter.token("status", "Only free slots are listed.", "free"),
              SearchParameter.sortedBy(START)),
          SlotType::read,
          SlotType::search);

  private SlotType() {}

  /** The public is not told why a time is not free, so every such slot is busy. */
  private static ObjectNode read(FhirCall call, String id) {
    SlotId slot = SlotId.parse(id).orElseThrow(ApiAccess::notFound);
    Offer offer =
        new Offer(
            call.api().require(PlaceNames.DOCTOR, slot.doctor()),
            call.api().require(PlaceNames.VISIT_TYPE, slot.visitType()));
    if (!Documents.linkedId(offer.doctor(), "clinic")
        .equals(Documents.linkedId(offer.type(), "clinic"))) {
      throw ApiAccess.notFound();
    }
    return FreeTime.at(call, slot)
        .map(time -> of(offer, time, "free"))
        .orElseGet(() -> busy(call, offer, slot));
  }

  private static ObjectNode busy(FhirCall call, Offer offer, SlotId slot) {
    Document clinic = call.api().get(ApiAccess.link(offer.doctor(), "clinic"));
    ZonedDateTime start = slot.start().atZone(ZoneId.of(clinic.text("timeZone").orElseThrow()));
    OffsetDateTime end = start.plus(offer.length()).toOffsetDateTime();
    return of(offer, new FreeTime(slot, start.toOffsetDateTime(), end, null), "busy");
  }

  private static ObjectNode of(Offer offer, FreeTime time, String status) {
    ObjectNode slot = Elements.resource(NAME, time.id().toString());
    slot.putArray("serviceType").add(HealthcareServiceType.concept(offer.type()));
    slot.putArray("specialty").add(Elements.words(offer.doctor().text("specialty")));
    slot.set(
        "schedule",
        new Reference(ScheduleType.NAME, offer.doctorId()).json(Documents.name(offer.doctor())));
    return slot.put("status", status)
        .put(START, Elements.instant(time.start()))
        .put("end", Elements.instant(time.end()))
        .put(
            "comment",
            time.seatsLeft() == null
                ? null
                : Messages.get("gateway.fhir.seats-left", time.seatsLeft()));
  }

  private static Matches search(FhirCall call, Search asked) {
    DateRange given = DateRange.of(asked, START);
    // The Bundle's links then show the end, and every page has the same.
    Search search =
        given.to() == null
            ? asked.and(START, "le" + given.lastOf(FreeTimePage.DAYS, call.now()))
            : asked;
    OfferSearch offers = new OfferSearch(call);
    for (List<String> schedules : search.all("schedule")) {
      offers.ofDoctors(
          schedules.stream().flatMap(each -> call.idIn(each, ScheduleType.NAME).stream()).toList());
    }
    search.all(ACTOR).forEach(actors -> offers.withActor(ACTOR, actors));
    search.all(HealthcareServiceType.SERVICE_TYPE.name()).forEach(offers::ofTypes);
    search.all(OfferSearch.SPECIALTY.name()).forEach(offers::withSpecialty);
    FreeTimePage page = FreeTimePage.of(call, offers.offers(), DateRange.of(search, START), search);
    return new Matches(
        page.entries().stream().map(entry -> of(entry.offer(), entry.time(), "free")).toList(),
        List.of(),
        page.next(),
        search);
  }
}
