/** One FHIR request's way to the API, and the description of a type that translates for it. */
@NullMarked
package dev.frontdesk.gateway.fhir.calls;

import org.jspecify.annotations.NullMarked;
