/**
 * HTTP for every resource: taking a request in, negotiating, conditional requests, and problems.
 */
@NullMarked
package dev.frontdesk.kit.http;

import org.jspecify.annotations.NullMarked;
