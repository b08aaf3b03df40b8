/**
 * A clinic's own page: what for, with whom and when, and then a mailed code in place of a password.
 */
@NullMarked
package dev.frontdesk.gateway.frontdoor;

import org.jspecify.annotations.NullMarked;
