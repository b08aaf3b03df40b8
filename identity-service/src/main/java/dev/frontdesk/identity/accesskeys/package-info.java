/** Access keys, for software that cannot do OAuth. The gateway exchanges one for a token. */
@NullMarked
package dev.frontdesk.identity.accesskeys;

import org.jspecify.annotations.NullMarked;
