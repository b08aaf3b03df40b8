/**
 * A browser's session: the gateway is an OAuth client, and keeps each person's tokens in their own
 * encrypted cookie.
 */
@NullMarked
package dev.frontdesk.gateway.session;

import org.jspecify.annotations.NullMarked;
