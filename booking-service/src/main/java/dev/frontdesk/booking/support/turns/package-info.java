/**
 * Background work whose size a clinic controls. Clinics take turns at it, so that none waits for
 * another's.
 */
@NullMarked
package dev.frontdesk.booking.support.turns;

import org.jspecify.annotations.NullMarked;
