/** Signing in at a clinic with a mailed code of six digits, in place of a password. */
@NullMarked
package dev.frontdesk.identity.codes;

import org.jspecify.annotations.NullMarked;
