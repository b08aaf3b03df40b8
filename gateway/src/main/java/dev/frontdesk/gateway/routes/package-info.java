/** The route table: where each service is mounted, and which processes serve it. */
@NullMarked
package dev.frontdesk.gateway.routes;

import org.jspecify.annotations.NullMarked;
