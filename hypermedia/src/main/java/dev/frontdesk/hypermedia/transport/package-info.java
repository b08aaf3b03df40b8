/** What the Java client and the services share when they read an answer. */
@NullMarked
package dev.frontdesk.hypermedia.transport;

import org.jspecify.annotations.NullMarked;
