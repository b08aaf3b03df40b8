/** The second factor: an authenticator app, and recovery codes for when it is lost. */
@NullMarked
package dev.frontdesk.identity.factors;

import org.jspecify.annotations.NullMarked;
