/** The token and revocation endpoints, with a file for each grant. */
@NullMarked
package dev.frontdesk.identity.tokens;

import org.jspecify.annotations.NullMarked;
