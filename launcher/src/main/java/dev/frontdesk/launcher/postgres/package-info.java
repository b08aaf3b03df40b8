/** The embedded PostgreSQL server, and a database for each service on it or on another server. */
@NullMarked
package dev.frontdesk.launcher.postgres;

import org.jspecify.annotations.NullMarked;
