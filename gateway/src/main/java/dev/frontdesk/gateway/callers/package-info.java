/** Works out who sent a request, for the rate limit and for sticky routing. */
@NullMarked
package dev.frontdesk.gateway.callers;

import org.jspecify.annotations.NullMarked;
