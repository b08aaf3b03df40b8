package dev.frontdesk.gateway.fhir.appointments;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.clinics.Offer;
import dev.frontdesk.gateway.fhir.slots.ShortIds;
import dev.frontdesk.gateway.fhir.slots.SlotId;
import dev.frontdesk.kit.directory.PlaceNames;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The id of an Appointment that {@code $find} has proposed. Nothing is stored, so the id holds the
 * doctor, the patient and the start. That leaves room for only the end of the visit type's id,
 * which is enough to tell one doctor's types apart.
 */
record ProposalId(String doctor, @Nullable String patient, Instant start, String typeEnding) {

  private static final Pattern SPELLING =
      Pattern.compile("([0-9a-z]{25})([0-9a-z]{25})([0-9a-z]{6})([0-9a-f]{8})");
  private static final String NOBODY = new UUID(0, 0).toString();
  private static final int RADIX = 36;
  private static final int START_LENGTH = 6;
  private static final int ENDING_LENGTH = 8;

  static ProposalId of(SlotId slot, @Nullable String patient) {
    String type = slot.visitType();
    return new ProposalId(
        slot.doctor(), patient, slot.start(), type.substring(type.length() - ENDING_LENGTH));
  }

  static Optional<ProposalId> parse(String id) {
    Matcher parts = SPELLING.matcher(id);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Instant start = Instant.EPOCH.plus(Duration.ofMinutes(Long.parseLong(parts.group(3), RADIX)));
    return ShortIds.parse(parts.group(1))
        .flatMap(
            doctor ->
                ShortIds.parse(parts.group(2))
                    .map(
                        patient ->
                            new ProposalId(
                                doctor,
                                patient.equals(NOBODY) ? null : patient,
                                start,
                                parts.group(4))));
  }

  /** What was proposed, if the doctor still offers it to this caller. */
  Optional<Offer> offer(FhirCall call) {
    return call.api().find(PlaceNames.DOCTOR, doctor).stream()
        .flatMap(found -> Offer.allOf(call, found).stream())
        .filter(offer -> offer.typeId().endsWith(typeEnding))
        .findFirst();
  }

  SlotId slotOf(Offer offer) {
    return new SlotId(doctor, offer.typeId(), start);
  }

  @Override
  public String toString() {
    return ShortIds.of(doctor)
        + ShortIds.of(requireNonNullElse(patient, NOBODY))
        + ShortIds.padded(
            Long.toString(Duration.between(Instant.EPOCH, start).toMinutes(), RADIX), START_LENGTH)
        + typeEnding;
  }
}
