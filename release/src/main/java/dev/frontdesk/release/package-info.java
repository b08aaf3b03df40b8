/** A step of the build that makes the release archive. It is not shipped. */
@NullMarked
package dev.frontdesk.release;

import org.jspecify.annotations.NullMarked;
