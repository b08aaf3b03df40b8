package dev.frontdesk.booking.records.access;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.kit.resource.PatientData;
import java.time.Instant;
import java.util.UUID;

/**
 * What an entry says, apart from its time.
 *
 * @param bulk whether it is an export of many. Its patient is then the clinic's newest
 */
record Sighting(Actor actor, Access what, PatientData.Concern patient, boolean bulk) {
  /** One that waits to be written. */
  record Noted(Sighting sighting, UUID id, Instant at) {}
}
