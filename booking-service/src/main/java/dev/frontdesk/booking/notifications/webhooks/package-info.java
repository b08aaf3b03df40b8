/**
 * Webhooks: each published event becomes a pending delivery for every webhook that wants it, and
 * any replica sends it, signed as Standard Webhooks says.
 */
@NullMarked
package dev.frontdesk.booking.notifications.webhooks;

import org.jspecify.annotations.NullMarked;
