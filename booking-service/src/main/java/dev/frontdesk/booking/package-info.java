/** The booking service answers one question: what is taken? */
@NullMarked
package dev.frontdesk.booking;

import org.jspecify.annotations.NullMarked;
