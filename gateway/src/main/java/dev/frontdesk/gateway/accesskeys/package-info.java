/** Lets software that cannot do OAuth in. Its key goes no further than the exchange for a token. */
@NullMarked
package dev.frontdesk.gateway.accesskeys;

import org.jspecify.annotations.NullMarked;
