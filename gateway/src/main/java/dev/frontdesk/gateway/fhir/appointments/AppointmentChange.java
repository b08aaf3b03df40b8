package dev.frontdesk.gateway.fhir.appointments;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.slots.SlotId;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares a client's Appointment with the booking, and submits the form that makes up the
 * difference. What the client has left out stays as it is.
 */
final class AppointmentChange {

  private final FhirCall call;
  private final Document booking;
  private final SentAppointment sent;
  private final String version;

  AppointmentChange(FhirCall call, Document booking, SentAppointment sent) {
    this.call = call;
    this.booking = booking;
    this.sent = sent;
    this.version = Documents.version(booking).orElseThrow();
  }

  /**
   * Gives the booking, or another: the request for a move, or the visit that an offer has moved.
   */
  ApiAccess.Result apply() {
    return change(requireNonNullElse(sent.status(), AppointmentStatus.of(booking)));
  }

  /** Turns a hold into a booking. One that is already booked or requested stays so. */
  ApiAccess.Result confirm() {
    AppointmentStatus now = AppointmentStatus.of(booking);
    return change(now.asksForATime() && !Booker.isHeld(booking) ? now : AppointmentStatus.BOOKED);
  }

  private ApiAccess.Result change(AppointmentStatus status) {

    if (!call.request().allowsVersion(version)) {
      throw stale();
    }
    requireKept(sent.patient(), "patient");
    requireKept(sent.clinic(), "clinic");
    return SentAppointment.ELEMENTS.in(
        () -> status == AppointmentStatus.CANCELLED ? cancel() : edit(status));
  }

  private void requireKept(@Nullable String id, String relation) {
    String kept = Documents.linkedId(booking, relation);
    // The id of a merged record still stands for the patient.
    if (id != null
        && !id.equals(kept)
        && call.api()
            .find(PlaceNames.PATIENT, id)
            .map(Documents::id)
            .filter(kept::equals)
            .isEmpty()) {
      throw Problems.INVALID_FIELDS.at(
          "Appointment.participant", Messages.get("gateway.fhir.keeps-patient"));
    }
  }

  private ApiAccess.Result cancel() {
    return AppointmentStatus.of(booking) == AppointmentStatus.CANCELLED
        ? unchanged()
        : submit(
            Documents.form(booking, "cancel"),
            Map.of("cancelReason", requireNonNullElse(sent.cancelReason(), "")));
  }

  private ApiAccess.Result edit(AppointmentStatus status) {
    SlotId now = AppointmentPresenter.slotOf(booking);
    SlotId wanted = wantedSlot(now);
    boolean moves = !wanted.start().equals(now.start()) || !wanted.doctor().equals(now.doctor());
    Optional<String> statusForm =
        moves && status.asksForATime() ? Optional.empty() : formFor(status);
    boolean onlyEdits = !moves && statusForm.isEmpty();
    Map<String, String> edits = new HashMap<>();
    sent.reason()
        .over(booking.text("reason").orElse(""))
        .ifPresent(text -> edits.put("reason", text));
    Optional.of(wanted.visitType())
        .filter(type -> !type.equals(now.visitType()))
        .or(() -> renamedType().filter(name -> onlyEdits))
        .ifPresent(type -> edits.put("visitType", type));
    long length = Duration.between(now.start(), end()).toMinutes();
    wantedMinutes(wanted, moves)
        .filter(minutes -> minutes != length || edits.containsKey("visitType"))
        .ifPresent(minutes -> edits.put("minutes", minutes.toString()));
    if (onlyEdits && edits.isEmpty()) {
      return unchanged();
    }
    requireNoOldCopy();
    if (onlyEdits) {
      return submit(Documents.form(booking, "update"), edits);
    }
    // Two forms are two transactions. Only a new reason is sure enough to follow another change.
    if (!Set.of("reason").containsAll(edits.keySet()) || (moves && !status.asksForATime())) {
      throw Problems.INVALID_FIELDS.because(Messages.get("gateway.fhir.one-change"));
    }
    Optional.ofNullable(edits.get("reason")).ifPresent(this::requireRoomFor);
    ApiAccess.Result changed =
        moves ? move(wanted) : submit(Documents.form(booking, statusForm.orElseThrow()), Map.of());
    return edits.isEmpty() ? changed : andThenEdit(changed, edits);
  }

  /** A request for a move has no reason of its own. The visit that it replaces gets it. */
  private ApiAccess.Result andThenEdit(ApiAccess.Result changed, Map<String, String> edits) {
    Optional<Document> replaced =
        VisitorApiClient.link(changed.document(), "replaces").map(call.api()::get);
    ApiAccess.Result edited =
        call.api()
            .submit(Documents.form(replaced.orElse(changed.document()), "update"), edits, Map.of());
    return replaced.isPresent() ? changed : edited;
  }

  /**
   * FHIR would ignore the version in a body. But an old copy has the visit's old time, and would
   * take it back there unnoticed.
   */
  private void requireNoOldCopy() {
    if (sent.version() != null && !sent.version().equals(version)) {
      throw stale();
    }
  }

  /** Beside another change, a service type of the client's own is only a remark. */
  private Optional<String> renamedType() {
    return Optional.ofNullable(sent.typeName())
        .filter(name -> sent.visitType() == null)
        .filter(name -> !name.equalsIgnoreCase(booking.text("visitTypeName").orElse("")));
  }

  private Optional<String> formFor(AppointmentStatus status) {
    AppointmentStatus now = AppointmentStatus.of(booking);
    if (status == now
        || (status == AppointmentStatus.CHECKED_IN && now == AppointmentStatus.ARRIVED)) {
      return Optional.empty();
    }
    return Optional.of(
        status
            .formFor(booking)
            .orElseThrow(
                () ->
                    Problems.INVALID_FIELDS.at(
                        "Appointment.status",
                        Messages.get("gateway.fhir.no-way-to-status", now.code(), status.code()))));
  }

  private SlotId wantedSlot(SlotId now) {
    Optional<SlotId> named = Optional.ofNullable(sent.slot());
    return new SlotId(
        wanted(sent.doctor(), named.map(SlotId::doctor), now.doctor(), "Appointment.participant"),
        wanted(
            sent.visitType(),
            named.map(SlotId::visitType),
            now.visitType(),
            "Appointment.serviceType"),
        wanted(sent.time().start(), named.map(SlotId::start), now.start(), "Appointment.start"));
  }

  /**
   * An Appointment says these things twice: in an element, and in its slot. Clients change one and
   * leave the other. The one that was changed is known only if the client's copy is current.
   * Without that check, a repeated move would take the visit back.
   */
  private <T> T wanted(@Nullable T element, Optional<T> slots, T now, String path) {
    if (element == null || slots.isEmpty() || element.equals(slots.get())) {
      return slots.orElse(requireNonNullElse(element, now));
    }
    requireNoOldCopy();
    if (!namesVersion() || !(element.equals(now) || slots.get().equals(now))) {
      throw SentAppointment.disagreesWithSlot(path);
    }
    return element.equals(now) ? slots.get() : element;
  }

  /**
   * An end that a current copy has left untouched says nothing, nor does a new slot's. Any other
   * body is taken at its word, so that sending it twice does the same as once.
   */
  private Optional<Long> wantedMinutes(SlotId wanted, boolean moves) {
    if (!namesVersion()) {
      return sent.time().minutesFrom(wanted.start());
    }
    return moves && wanted.equals(sent.slot())
        ? Optional.empty()
        : sent.time().withoutEndAt(end()).minutesFrom(wanted.start());
  }

  private boolean namesVersion() {
    return sent.version() != null
        || call.request().header("If-Match").filter(tag -> !tag.contains("*")).isPresent();
  }

  private Instant end() {
    return AppointmentPresenter.time(booking, "end").toInstant();
  }

  private void requireRoomFor(String reason) {
    Documents.form(booking, "update")
        .property("reason")
        .map(field -> field.input().maxLength())
        .filter(most -> reason.codePointCount(0, reason.length()) > most)
        .ifPresent(
            most -> {
              throw Problems.INVALID_FIELDS.at(
                  "reason", Messages.get("gateway.fhir.too-long", most));
            });
  }

  private ApiAccess.Result move(SlotId to) {
    PathAndQuery target =
        VisitorApiClient.link(booking, "reschedule")
            .orElseThrow(() -> Documents.notOffered(booking, "reschedule"));
    return submit(
        Documents.form(call.api().get(target), "required-fields"),
        Map.of("doctor", to.doctor(), "slot", to.start().toString()));
  }

  /** The API refuses it if the booking has changed since it was compared. */
  private ApiAccess.Result submit(Form form, Map<String, String> values) {
    Map<String, String> all = new HashMap<>(values);
    all.put("version", version);
    return call.api().submit(form, all, Map.of());
  }

  private ApiAccess.Result unchanged() {
    return new ApiAccess.Result(booking, false);
  }

  private static ProblemException stale() {
    return Problems.STALE_VERSION.because(Messages.get("gateway.fhir.stale"));
  }
}
