package dev.frontdesk.booking.records.patients;

/**
 * Fired before the transaction that may erase a patient, for whatever holds details in memory to
 * store them first.
 */
public record ErasureAsked() {}
