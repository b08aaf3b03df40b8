/** Ranges of IP addresses, and which of them a URL that a clinic gave may lead to. */
@NullMarked
package dev.frontdesk.kit.addresses;

import org.jspecify.annotations.NullMarked;
