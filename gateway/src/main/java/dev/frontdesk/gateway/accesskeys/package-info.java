/**
 * Access keys, for software that cannot do OAuth. The gateway exchanges a key for a token, and
 * forwards only the token.
 */
@NullMarked
package dev.frontdesk.gateway.accesskeys;

import org.jspecify.annotations.NullMarked;
