/**
 * Answers a browser: it asks the API with the session's token, and replies with a page or a
 * redirect.
 */
@NullMarked
package dev.frontdesk.gateway.browser;

import org.jspecify.annotations.NullMarked;
