package dev.frontdesk.booking.patients;

import dev.frontdesk.booking.events.Actor;

/**
 * Fired in the transaction that erases a patient. Whatever holds a detail of the person must drop
 * it.
 */
public record PatientErased(Patient patient, Actor actor) {}
