package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** Asks the system about ports. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private Ports() {}

  /** A port that nothing listens on just now. A child needs a {@link Port}, which stays its own. */
  public static int free() throws IOException {
    return probe(LOOPBACK, 0);
  }

  /** Listens on the port for a moment, to learn whether a child will be able to. */
  public static int probe(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
      return socket.getLocalPort();
    }
  }
}
