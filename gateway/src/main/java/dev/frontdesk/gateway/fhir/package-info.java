/**
 * FHIR R4 at {@code /fhir}. Like the pages, it is a client of the public API with the caller's own
 * token, so it has no rights and no booking rules of its own. {@code protocol} has what all FHIR
 * servers share, {@code calls} reaches the API, and each other package translates some resources.
 */
@NullMarked
package dev.frontdesk.gateway.fhir;

import org.jspecify.annotations.NullMarked;
