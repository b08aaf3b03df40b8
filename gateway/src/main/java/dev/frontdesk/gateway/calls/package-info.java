/** The gateway's own calls that wait without a thread. */
@NullMarked
package dev.frontdesk.gateway.calls;

import org.jspecify.annotations.NullMarked;
