/**
 * From wall-clock rules to instants. This is the only place where daylight saving matters to a
 * rota.
 */
@NullMarked
package dev.frontdesk.scheduling.periods;

import org.jspecify.annotations.NullMarked;
