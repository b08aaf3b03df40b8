/** The gateway as a client of the public API, which is all that pages are made from. */
@NullMarked
package dev.frontdesk.gateway.api;

import org.jspecify.annotations.NullMarked;
