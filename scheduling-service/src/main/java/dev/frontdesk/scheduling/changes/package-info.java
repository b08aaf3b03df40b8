/** The record of what changed, from which the feed is read. */
@NullMarked
package dev.frontdesk.scheduling.changes;

import org.jspecify.annotations.NullMarked;
