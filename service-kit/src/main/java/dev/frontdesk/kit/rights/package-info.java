/**
 * Checks that a token's rights are still valid. An access token works for up to ten minutes after
 * its role is revoked, its password changed or its client removed, and in that time it must not
 * create anything that lasts.
 */
@NullMarked
package dev.frontdesk.kit.rights;

import org.jspecify.annotations.NullMarked;
