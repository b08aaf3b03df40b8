/** The gateway: the one URL that clients know. */
@NullMarked
package dev.frontdesk.gateway;

import org.jspecify.annotations.NullMarked;
