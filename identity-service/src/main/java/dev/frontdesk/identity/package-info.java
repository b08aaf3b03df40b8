/** The identity service: who is calling, and with which rights. */
@NullMarked
package dev.frontdesk.identity;

import org.jspecify.annotations.NullMarked;
