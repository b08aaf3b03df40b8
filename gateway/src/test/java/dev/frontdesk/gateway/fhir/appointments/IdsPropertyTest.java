package dev.frontdesk.gateway.fhir.appointments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.gateway.fhir.slots.SlotId;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IdsPropertyTest {

  private static final String FHIR_ID = "[A-Za-z0-9.-]{1,64}";

  @Property
  void theIdsOfSlotsAndProposalsFitFhirAndAreReadBack(
      @ForAll long high, @ForAll long low, @ForAll @IntRange(max = 120_000_000) int minutes) {
    SlotId slot =
        new SlotId(
            new UUID(high, low).toString(),
            new UUID(low, high).toString(),
            Instant.EPOCH.plus(Duration.ofMinutes(minutes)));
    ProposalId proposal =
        ProposalId.of(slot, low % 2 == 0 ? null : new UUID(~high, low).toString());

    assertThat(slot.toString()).matches(FHIR_ID);
    assertThat(SlotId.parse(slot.toString())).contains(slot);
    assertThat(proposal.toString()).matches(FHIR_ID);
    assertThat(ProposalId.parse(proposal.toString())).contains(proposal);
  }
}
