/** HTTPS at the gateway itself, for a server that has no proxy in front. */
@NullMarked
package dev.frontdesk.gateway.tls;

import org.jspecify.annotations.NullMarked;
