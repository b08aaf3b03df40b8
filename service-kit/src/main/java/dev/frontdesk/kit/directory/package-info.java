/**
 * Where things are. Each service publishes an index; the gateway joins them into the directory and
 * sends it with every request.
 */
@NullMarked
package dev.frontdesk.kit.directory;

import org.jspecify.annotations.NullMarked;
