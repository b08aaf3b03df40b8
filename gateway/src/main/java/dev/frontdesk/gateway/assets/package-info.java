/** Files that pages need, all served from here and none from outside. */
@NullMarked
package dev.frontdesk.gateway.assets;

import org.jspecify.annotations.NullMarked;
