/**
 * Mail to patients about their visits. It is queued when events are published and composed only
 * when it is sent, so no booking waits for it and the queue holds no personal details.
 */
@NullMarked
package dev.frontdesk.booking.notifications.mail;

import org.jspecify.annotations.NullMarked;
