/**
 * A copy of what each clinic asks of its staff's sign-in, so that it holds while scheduling is
 * down.
 */
@NullMarked
package dev.frontdesk.identity.policies;

import org.jspecify.annotations.NullMarked;
