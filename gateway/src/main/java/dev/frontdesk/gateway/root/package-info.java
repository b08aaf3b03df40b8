/** The root document. */
@NullMarked
package dev.frontdesk.gateway.root;

import org.jspecify.annotations.NullMarked;
