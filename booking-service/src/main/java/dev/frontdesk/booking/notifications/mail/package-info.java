/**
 * Mail to patients about their visits. It is queued when events are published and written when it
 * is sent, so no booking waits for it and the queue holds no detail of a person.
 */
@NullMarked
package dev.frontdesk.booking.notifications.mail;

import org.jspecify.annotations.NullMarked;
