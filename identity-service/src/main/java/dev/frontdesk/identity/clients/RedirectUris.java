package dev.frontdesk.identity.clients;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a code may be sent. */
final class RedirectUris {
  private static final Pattern LOOPBACK =
      Pattern.compile("(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost))(?::[0-9]{1,5})?([/?].*)?");

  private RedirectUris() {}

  /** HTTPS, loopback, or an app's own scheme, which RFC 8252 wants to be a reversed domain name. */
  static boolean registrable(String text) {
    try {
      URI uri = new URI(text);
      if (uri.getScheme() == null
          || uri.isOpaque()
          || uri.getRawFragment() != null
          || uri.getRawUserInfo() != null
          || !uri.toASCIIString().equals(text)) {
        return false;
      }
      return (uri.getScheme().equals("https") && uri.getHost() != null)
          || LOOPBACK.matcher(text).matches()
          || uri.getScheme().contains(".");
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /**
   * Compares exactly, except for the port on loopback, which a program learns only when it starts
   * to listen.
   */
  static boolean matches(String registered, String asked) {
    return withoutLoopbackPort(registered).equals(withoutLoopbackPort(asked));
  }

  static boolean isLoopback(String uri) {
    return LOOPBACK.matcher(uri).matches();
  }

  private static String withoutLoopbackPort(String uri) {
    Matcher loopback = LOOPBACK.matcher(uri);
    return loopback.matches() ? loopback.group(1) + requireNonNullElse(loopback.group(2), "") : uri;
  }
}
