/** A browser's way to a clinic's provider and back: to sign in, or to link an identity. */
@NullMarked
package dev.frontdesk.identity.sso;

import org.jspecify.annotations.NullMarked;
