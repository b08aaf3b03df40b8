/** FHIR's own ways to ask and answer: elements, references, searches, bundles and outcomes. */
@NullMarked
package dev.frontdesk.gateway.fhir.protocol;

import org.jspecify.annotations.NullMarked;
