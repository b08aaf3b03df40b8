package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;

/**
 * Fired in the transaction of a merge, with both records locked, so that what belongs to the
 * duplicate can be handed over.
 */
public record PatientsMerged(Patient duplicate, Patient kept, Actor actor) {}
