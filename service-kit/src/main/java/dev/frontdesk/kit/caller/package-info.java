/** Who is calling, from an access token that each service verifies itself. */
@NullMarked
package dev.frontdesk.kit.caller;

import org.jspecify.annotations.NullMarked;
