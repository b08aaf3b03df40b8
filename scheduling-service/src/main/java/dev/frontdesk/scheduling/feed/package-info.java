/** The change feed that booking follows. */
@NullMarked
package dev.frontdesk.scheduling.feed;

import org.jspecify.annotations.NullMarked;
