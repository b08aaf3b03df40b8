/** Tells callers that what they use is deprecated, and tells the operator who they are. */
@NullMarked
package dev.frontdesk.kit.deprecation;

import org.jspecify.annotations.NullMarked;
