/**
 * Runs PostgreSQL and the services as real processes. {@link dev.frontdesk.launcher.RunningSystem}
 * is the way in, for {@code up} and for tests.
 */
@NullMarked
package dev.frontdesk.launcher;

import org.jspecify.annotations.NullMarked;
