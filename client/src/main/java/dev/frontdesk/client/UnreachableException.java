package dev.frontdesk.client;

import java.net.URI;

/** No answer came. A write may or may not have been carried out. */
public final class UnreachableException extends ClientException {
  private static final long serialVersionUID = 1L;

  UnreachableException(URI url, String reason, Throwable cause) {
    super("Cannot reach " + url.getScheme() + "://" + url.getRawAuthority() + ": " + reason, cause);
  }
}
