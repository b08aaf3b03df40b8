/** The authorization endpoint: its checks, its two pages, and the codes that it gives. */
@NullMarked
package dev.frontdesk.identity.authorization;

import org.jspecify.annotations.NullMarked;
