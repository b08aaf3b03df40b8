/** What is public about a clinic: itself, its doctors, their schedules, and its visit types. */
@NullMarked
package dev.frontdesk.gateway.fhir.clinics;

import org.jspecify.annotations.NullMarked;
