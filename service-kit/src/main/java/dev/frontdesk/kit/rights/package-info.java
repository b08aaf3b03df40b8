/**
 * Checks of a token against the present. An access token outlives a dismissal, a new password or
 * its client by up to ten minutes, and in that time it must make nothing that lasts.
 */
@NullMarked
package dev.frontdesk.kit.rights;

import org.jspecify.annotations.NullMarked;
