package dev.frontdesk.client;

import java.net.URI;
import java.util.Locale;

/** The part of a URL that decides whether it may be given a secret. */
record Origin(String scheme, String host, int port) {
  private static final int HTTP_PORT = 80;
  private static final int HTTPS_PORT = 443;

  static Origin of(URI url) {
    if (!isHttp(url)) {
      throw new IllegalArgumentException(url + " is not an absolute http or https URL.");
    }
    String scheme = url.getScheme().toLowerCase(Locale.ROOT);
    String host = url.getHost().toLowerCase(Locale.ROOT);
    int usualPort = scheme.equals("https") ? HTTPS_PORT : HTTP_PORT;
    // People type either name for a server on their own machine, and its links use only one.
    return new Origin(
        scheme,
        host.equals("127.0.0.1") ? "localhost" : host,
        url.getPort() < 0 ? usualPort : url.getPort());
  }

  static boolean isHttp(URI url) {
    return url.getHost() != null
        && url.getPort() <= Character.MAX_VALUE
        && ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()));
  }

  @Override
  public String toString() {
    return scheme + "://" + host + ":" + port;
  }
}
