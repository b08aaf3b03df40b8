package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Port;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the gateway listens, and the URL by which clients know it. */
record GatewayAddress(String host, Port port, @Nullable URI givenUrl) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
  private static final Set<String> EVERY_INTERFACE = Set.of("0.0.0.0", "::");

  static GatewayAddress of(Settings settings) {
    if (settings.port < 0 || settings.port > Character.MAX_VALUE) {
      throw new LaunchException("--port must be from 1 to 65535, or 0 for any free port.");
    }
    String host = settings.host.replaceAll("^\\[|]$", "");
    URI given = settings.publicUrl == null ? null : parse(settings.publicUrl);
    GatewayAddress address = new GatewayAddress(host, Port.of(host, settings.port), given);
    // Refuses a host that no URL can hold.
    address.gatewayUrl();
    return address;
  }

  URI publicUrl() {
    boolean local = host.equals(Ports.LOOPBACK) || EVERY_INTERFACE.contains(host);
    return givenUrl == null ? url(local ? "localhost" : host, port.number()) : givenUrl;
  }

  /** Judged by spelling alone: a name that means this machine today may not tomorrow. */
  boolean staysOnThisMachine() {
    return LOOPBACK.matcher(host).matches() && LOOPBACK.matcher(publicUrl().getHost()).matches();
  }

  /** How the services reach the gateway. */
  URI gatewayUrl() {
    return url(EVERY_INTERFACE.contains(host) ? Ports.LOOPBACK : host, port.number());
  }

  /** Reserves the port, and picks it first if the user has not. */
  void secure() throws IOException {
    try {
      port.secure();
    } catch (UnknownHostException e) {
      throw new LaunchException("--host " + host + " is not a known name or address.", e);
    } catch (BindException e) {
      throw new LaunchException(
          String.valueOf(e.getMessage()).contains("in use")
              ? "Port "
                  + port.number()
                  + " is already in use. Stop what listens there, or choose another with --port."
              : "Cannot listen on "
                  + host
                  + " port "
                  + port.number()
                  + ": "
                  + e.getMessage()
                  + ". Check --host and --port.",
          e);
    }
  }

  static URI url(String host, int port) {
    try {
      return new URI("http", null, host, port, null, null, null);
    } catch (URISyntaxException e) {
      throw new LaunchException("--host " + host + " is not a host name or an address.", e);
    }
  }

  private static URI parse(String publicUrl) {
    String origin = publicUrl.replaceFirst("/+$", "");
    try {
      URI url = new URI(origin);
      if (origin.matches("https?://[^/?#@]+") && url.getHost() != null) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw notAnOrigin(publicUrl);
    }
    throw notAnOrigin(publicUrl);
  }

  private static LaunchException notAnOrigin(String publicUrl) {
    return new LaunchException(
        "--public-url must be like https://booking.example.org, with no path, but is " + publicUrl);
  }
}
