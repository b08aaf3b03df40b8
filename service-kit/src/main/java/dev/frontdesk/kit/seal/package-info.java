/** Signing and encrypting small values with a secret, by JOSE. */
@NullMarked
package dev.frontdesk.kit.seal;

import org.jspecify.annotations.NullMarked;
