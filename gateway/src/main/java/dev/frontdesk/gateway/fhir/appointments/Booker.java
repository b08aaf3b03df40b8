package dev.frontdesk.gateway.fhir.appointments;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.clinics.OfferSearch;
import dev.frontdesk.gateway.fhir.slots.FreeTime;
import dev.frontdesk.gateway.fhir.slots.SlotId;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Books by the API's conversation, with every answer in its first step. */
record Booker(FhirCall call) {

  private static final String FORM = "required-fields";

  /** Each time that a queued request is asked for, the API waits some seconds for its turn. */
  private static final int MOST_WAITS = 10;

  /** Books, or confirms the caller's own hold on that time. */
  Document book(SentAppointment sent) {
    if (sent.status() != null && !sent.status().asksForATime()) {
      throw Problems.INVALID_FIELDS.at(
          "Appointment.status",
          Messages.get("gateway.fhir.unknown-value", "booked, pending, proposed"));
    }
    ApiAccess.Result result = converse(answers(sent));
    Document booking = result.document();
    if (isHeld(booking)) {
      return new AppointmentChange(call, booking, sent).confirm().document();
    }
    // The API takes a repeat for a success. In FHIR that would say that a second visit was made.
    if (!result.made()) {
      throw Problems.ALREADY_EXISTS.because(
          Messages.get("gateway.fhir.booked-already", Documents.id(booking)));
    }
    return booking;
  }

  /** A repeat gives the same hold, or the visit that it has become. */
  Document hold(SentAppointment sent) {
    Map<String, String> answers = answers(sent);
    answers.put("hold", "true");
    return converse(answers).document();
  }

  static boolean isHeld(Document booking) {
    return booking.text("status").equals(Optional.of("held"));
  }

  private Map<String, String> answers(SentAppointment sent) {
    Map<String, String> answers = new HashMap<>();
    Optional.ofNullable(sent.patient()).ifPresent(id -> answers.put("patient", id));
    Optional.ofNullable(sent.clinic()).ifPresent(id -> answers.put("clinic", id));
    sent.reason().over("").ifPresent(text -> answers.put("reason", text));
    if (sent.slot() != null) {
      inSlot(sent, sent.slot(), answers);
    } else if (sent.time().start() != null) {
      atTime(sent, sent.time().start(), answers);
    } else {
      throw Problems.INVALID_FIELDS.at("Appointment.slot", Messages.get("gateway.fhir.no-time"));
    }
    return answers;
  }

  /**
   * Needs only the booking service, so it works while scheduling is down. The slot has its type, so
   * a service type of the client's own is only a remark.
   */
  private void inSlot(SentAppointment sent, SlotId slot, Map<String, String> answers) {
    requireSame(sent.time().start(), slot.start(), "Appointment.start");
    requireSame(sent.doctor(), slot.doctor(), "Appointment.participant");
    requireSame(sent.visitType(), slot.visitType(), "Appointment.serviceType");
    // If the slot is not free, the API's refusal says why.
    sent.time()
        .minutesFrom(slot.start())
        .ifPresent(
            minutes ->
                FreeTime.at(call, slot)
                    .map(free -> Duration.between(free.start(), free.end()).toMinutes())
                    .ifPresent(usual -> requireSame(minutes, usual, "Appointment.end")));
    answers.put("doctor", slot.doctor());
    answers.put("visitType", slot.visitType());
    answers.put("slot", slot.start().toString());
  }

  private static <T> void requireSame(@Nullable T sent, T slots, String element) {
    if (sent != null && !sent.equals(slots)) {
      throw SentAppointment.disagreesWithSlot(element);
    }
  }

  /**
   * Without a type, it takes the doctor's first of that length, or else the first of all. A group
   * comes last, since nobody should get a seat who has not asked for one.
   */
  private void atTime(SentAppointment sent, Instant start, Map<String, String> answers) {
    answers.put("slot", start.toString());
    answers.put("doctor", requireNonNullElse(sent.doctor(), "any"));
    sent.typeIdOrName().ifPresent(type -> answers.put("visitType", type));
    Optional<Long> minutes = sent.time().minutesFrom(start);
    Predicate<Offer> lasts = offer -> minutes.equals(Optional.of(offer.length().toMinutes()));
    offers(sent).stream()
        .min(Comparator.comparing(Offer::isGroup).thenComparing(offer -> !lasts.test(offer)))
        .ifPresent(
            offer -> {
              answers.put("visitType", offer.typeId());
              answers.putIfAbsent("clinic", Documents.linkedId(offer.doctor(), "clinic"));
              minutes
                  .filter(other -> !lasts.test(offer))
                  .ifPresent(other -> answers.put("minutes", other.toString()));
            });
  }

  /** What the Appointment can mean. If nothing, the API's refusal says why. */
  private List<Offer> offers(SentAppointment sent) {
    OfferSearch search = new OfferSearch(call);
    Optional.ofNullable(sent.doctor()).map(List::of).ifPresent(search::ofDoctors);
    Optional.ofNullable(sent.clinic())
        .or(
            () ->
                Optional.ofNullable(sent.patient())
                    .flatMap(id -> call.api().find(PlaceNames.PATIENT, id))
                    .flatMap(patient -> patient.text("clinic")))
        .map(List::of)
        .ifPresent(search::atClinics);
    sent.typeIdOrName().map(List::of).ifPresent(search::ofTypes);
    List<Offer> offers = search.offers();
    if (offers.stream()
            .map(offer -> Documents.linkedId(offer.doctor(), "clinic"))
            .distinct()
            .count()
        > 1) {
      throw Problems.INVALID_FIELDS.at(
          "Appointment.participant", Messages.get("gateway.fhir.no-clinic"));
    }
    return offers;
  }

  private ApiAccess.Result converse(Map<String, String> answers) {
    return SentAppointment.ELEMENTS.in(
        () -> {
          ApiAccess api = call.api();
          ApiAccess.Result result =
              api.send(
                  "POST",
                  PathAndQuery.of(FixedPaths.START_BOOKING),
                  answers,
                  call.request().idempotencyKey());
          for (int waits = 0; result.document().form(FORM).isPresent(); waits++) {
            Form step = result.document().form(FORM).get();
            requireAnswered(step);
            if (waits == MOST_WAITS) {
              throw Problems.SERVICE_UNAVAILABLE.because(Messages.get("gateway.fhir.still-queued"));
            }
            result = api.submit(step, Map.of(), Map.of());
          }
          return result;
        });
  }

  private static void requireAnswered(Form step) {
    List<FieldError> open =
        step.properties().stream()
            .filter(field -> field.required() && field.values().isEmpty())
            .map(
                field ->
                    new FieldError(
                        field.name(),
                        field.name().equals("patient")
                            ? Messages.get("gateway.fhir.no-patient")
                            : Messages.get("gateway.fhir.missing", field.prompt())))
            .toList();
    if (!open.isEmpty()) {
      throw Problems.INVALID_FIELDS.at(open);
    }
  }
}
