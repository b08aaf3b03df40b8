/**
 * The conversations that book and move a visit. The server stores nothing for an unfinished
 * conversation: its state travels in the form.
 */
@NullMarked
package dev.frontdesk.booking.channels.conversation;

import org.jspecify.annotations.NullMarked;
