/** Bookings as Appointments: shown, searched, made and changed, also by IHE's operations. */
@NullMarked
package dev.frontdesk.gateway.fhir.appointments;

import org.jspecify.annotations.NullMarked;
