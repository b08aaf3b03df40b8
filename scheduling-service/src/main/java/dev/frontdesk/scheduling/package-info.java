/** The scheduling service answers one question: when does a doctor work? */
@NullMarked
package dev.frontdesk.scheduling;

import org.jspecify.annotations.NullMarked;
