/** Makes secrets, and the hashes that are stored in their place. */
@NullMarked
package dev.frontdesk.identity.secrets;

import org.jspecify.annotations.NullMarked;
