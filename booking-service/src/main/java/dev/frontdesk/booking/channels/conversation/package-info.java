/**
 * The conversations that book and move a visit. The server keeps nothing for an unfinished one: its
 * state travels in the form.
 */
@NullMarked
package dev.frontdesk.booking.channels.conversation;

import org.jspecify.annotations.NullMarked;
