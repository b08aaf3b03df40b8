package dev.frontdesk.launcher;

import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.launcher.process.Port;
import dev.frontdesk.launcher.process.Ports;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the gateway listens, and the URL by which clients know it.
 *
 * @param plainPort where it speaks plain HTTP. With TLS that is another port, on loopback, for the
 *     services
 */
record GatewayAddress(
    String host, Port port, Port plainPort, @Nullable URI givenUrl, @Nullable TlsFiles tls) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?");
  private static final int HTTPS_PORT = 443;
  private static final Set<String> EVERY_INTERFACE = Set.of("0.0.0.0", "::");

  static GatewayAddress of(Settings settings) {
    if (settings.port < 0 || settings.port > Character.MAX_VALUE) {
      throw new LaunchException("--port must be from 1 to 65535, or 0 for any free port.");
    }
    String host = settings.host.replaceAll("^\\[|]$", "");
    URI given = settings.publicUrl == null ? null : parse(settings.publicUrl);
    if (settings.tls != null && given != null && !given.getScheme().equals("https")) {
      throw new LaunchException("With --tls-cert, --public-url must begin with https://.");
    }
    // Refuses a host that no URL can hold.
    url(host, settings.port);
    Port port = Port.of(host, settings.port);
    return new GatewayAddress(
        host, port, settings.tls == null ? port : Port.of(Ports.LOOPBACK, 0), given, settings.tls);
  }

  URI publicUrl() {
    boolean local = host.equals(Ports.LOOPBACK) || EVERY_INTERFACE.contains(host);
    if (givenUrl != null) {
      return givenUrl;
    }
    String name = local ? "localhost" : host;
    // Browsers leave the usual port out of an origin.
    return tls == null
        ? url(name, port.number())
        : url("https", name, port.number() == HTTPS_PORT ? -1 : port.number());
  }

  /** Judged by spelling alone: a name that means this machine today may not tomorrow. */
  boolean staysOnThisMachine() {
    return LOOPBACK.matcher(host).matches() && LOOPBACK.matcher(publicUrl().getHost()).matches();
  }

  /** How the services reach the gateway. */
  URI gatewayUrl() {
    return url(
        tls != null || EVERY_INTERFACE.contains(host) ? Ports.LOOPBACK : host, plainPort.number());
  }

  /**
   * What makes the gateway serve HTTPS. Quarkus could not tell these names' dashes from dots in
   * variables.
   */
  List<String> tlsOptions() {
    return tls == null
        ? List.of()
        : List.of(
            "-Dquarkus.http.ssl-port=" + port.number(),
            "-Dquarkus.http.tls-configuration-name=public",
            "-Dquarkus.tls.public.key-store.pem.0.cert=" + tls.certificate(),
            "-Dquarkus.tls.public.key-store.pem.0.key=" + tls.key(),
            "-Dquarkus.tls.public.protocols=TLSv1.3,TLSv1.2");
  }

  void release() {
    port.release();
    plainPort.release();
  }

  /** Reserves the port, and picks it first if the user has not. */
  void secure() throws IOException {
    if (tls != null) {
      plainPort.secure();
    }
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
    return url("http", host, port);
  }

  private static URI url(String scheme, String host, int port) {
    try {
      return new URI(scheme, null, host, port, null, null, null);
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
