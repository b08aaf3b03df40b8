package dev.frontdesk.booking.records.patients;

/** Fired in the transaction in which whoever reads a record's address agrees to its mail. */
public record AddressConfirmed(Patient patient) {}
