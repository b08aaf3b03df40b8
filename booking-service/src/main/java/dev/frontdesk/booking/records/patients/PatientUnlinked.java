package dev.frontdesk.booking.records.patients;

import java.util.UUID;

/**
 * Fired in the transaction that takes a record from an account. Whatever lets the account see it
 * must end.
 */
public record PatientUnlinked(Patient patient, UUID account) {}
