/** Passes requests to the services and their answers back, streaming, on the event loop. */
@NullMarked
package dev.frontdesk.gateway.proxy;

import org.jspecify.annotations.NullMarked;
