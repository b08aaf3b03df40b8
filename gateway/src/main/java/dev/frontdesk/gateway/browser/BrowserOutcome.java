package dev.frontdesk.gateway.browser;

import java.util.Optional;

/** How a browser's request ends. */
sealed interface BrowserOutcome permits BrowserReply, BrowserOutcome.Download {
  /**
   * The URL leads to a file, which the proxy streams as it would for a program.
   *
   * @param token the session's, if there is one
   */
  record Download(Optional<String> token) implements BrowserOutcome {}
}
