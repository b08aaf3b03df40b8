/**
 * Tells the other services whether a right still stands, and whose rights have changed, so that
 * what a token made can end with them.
 */
@NullMarked
package dev.frontdesk.identity.rights;

import org.jspecify.annotations.NullMarked;
