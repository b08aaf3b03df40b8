/** The {@code up} command: its options, what it prints, and its watch over the children. */
@NullMarked
package dev.frontdesk.launcher.up;

import org.jspecify.annotations.NullMarked;
