/** A clinic's own questions, as scheduling publishes them and booking and the pages ask them. */
@NullMarked
package dev.frontdesk.kit.questions;

import org.jspecify.annotations.NullMarked;
