package dev.frontdesk.booking.records.patients;

/**
 * A number that a text can be addressed to.
 *
 * @param e164 such as +447700900123
 * @param country its ISO 3166 code
 */
public record TextNumber(String e164, String country) {}
