package dev.frontdesk.booking.records.patients;

/**
 * Fired in a transaction when an address that a verified account typed is still to be confirmed.
 */
public record AddressTyped(Patient patient) {}
