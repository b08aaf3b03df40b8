/** A clinic's record of a person as a Patient. */
@NullMarked
package dev.frontdesk.gateway.fhir.patients;

import org.jspecify.annotations.NullMarked;
