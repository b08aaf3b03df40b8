/** Limits how many requests one caller makes in a minute. */
@NullMarked
package dev.frontdesk.gateway.ratelimit;

import org.jspecify.annotations.NullMarked;
