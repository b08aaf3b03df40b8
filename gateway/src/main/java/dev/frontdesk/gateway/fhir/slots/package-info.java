/** Free times as Slots. None is stored, so a slot's id holds all that is known of it. */
@NullMarked
package dev.frontdesk.gateway.fhir.slots;

import org.jspecify.annotations.NullMarked;
