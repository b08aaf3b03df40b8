/** Signs access tokens, with keys that all replicas share and that rotate by themselves. */
@NullMarked
package dev.frontdesk.identity.signing;

import org.jspecify.annotations.NullMarked;
