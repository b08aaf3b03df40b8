/**
 * Background work whose amount a clinic controls. Clinics take turns, so that one clinic's backlog
 * delays no other.
 */
@NullMarked
package dev.frontdesk.booking.support.turns;

import org.jspecify.annotations.NullMarked;
