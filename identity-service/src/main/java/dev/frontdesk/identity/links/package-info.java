/** Single-use links that are sent by mail: one verifies an address, one resets a password. */
@NullMarked
package dev.frontdesk.identity.links;

import org.jspecify.annotations.NullMarked;
