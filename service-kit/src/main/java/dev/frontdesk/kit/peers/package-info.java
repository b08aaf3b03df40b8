/**
 * Calls to other services. They go through the gateway, so a service needs one URL, like any
 * client.
 */
@NullMarked
package dev.frontdesk.kit.peers;

import org.jspecify.annotations.NullMarked;
