/** The client side of OpenID Connect: discovery, the code flow, and the check of an ID token. */
@NullMarked
package dev.frontdesk.identity.oidc;

import org.jspecify.annotations.NullMarked;
