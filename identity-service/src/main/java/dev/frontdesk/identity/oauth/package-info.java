/** What all OAuth endpoints share: their paths, parameters and errors. */
@NullMarked
package dev.frontdesk.identity.oauth;

import org.jspecify.annotations.NullMarked;
