/** Names and tools that the other parts share. This part uses no other. */
@NullMarked
package dev.frontdesk.booking.support;

import org.jspecify.annotations.NullMarked;
