/**
 * For services with a database: showing, changing, creating, listing and embedding stored
 * resources.
 */
@NullMarked
package dev.frontdesk.kit.store;

import org.jspecify.annotations.NullMarked;
