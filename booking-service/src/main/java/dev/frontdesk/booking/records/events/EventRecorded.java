package dev.frontdesk.booking.records.events;

import dev.frontdesk.kit.resource.PatientData;

/** Fired in the transaction that writes an event. */
public record EventRecorded(EventType type, PatientData.Concern patient, Actor actor) {}
