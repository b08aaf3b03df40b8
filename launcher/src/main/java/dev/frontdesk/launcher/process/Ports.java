package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds ports for children to listen on. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  /** A port stays free until its child has started, so the system could offer it a second time. */
  private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

  private Ports() {}

  public static int free() throws IOException {
    while (true) {
      int port = probe(LOOPBACK, 0);
      if (HANDED_OUT.add(port)) {
        return port;
      }
    }
  }

  /** Listens on the port for a moment, to learn whether a child will be able to. */
  public static int probe(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
      return socket.getLocalPort();
    }
  }
}
