package dev.frontdesk.launcher.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/**
 * The port that a child listens on. A child needs seconds to get that far, so the port is reserved
 * by a socket that is bound and does not listen: Linux then gives it to nobody who asks for a free
 * port or opens a connection, and still lets the child listen. A program that asks for it by number
 * can take it all the same, and the child then gets another.
 */
public final class Port {
  private final String host;
  private int number;
  private boolean fixed;
  private @Nullable Socket reservation;

  private Port(String host, int number) {
    this.host = host;
    this.number = number;
    this.fixed = number != 0;
  }

  /** Any free port on loopback. */
  public static Port any() throws IOException {
    Port port = of(Ports.LOOPBACK, 0);
    port.secure();
    return port;
  }

  /** This port, or with zero any free one. Nothing is reserved or chosen until {@link #secure}. */
  public static Port of(String host, int number) {
    return new Port(host, number);
  }

  public synchronized int number() {
    return number;
  }

  /** From now on it never moves, because others have been told of it. */
  public synchronized void fix() {
    fixed = true;
  }

  /**
   * Makes sure that a child could listen now, by moving if it must. Call it only while none does.
   *
   * @throws BindException if it is taken and cannot move
   */
  public synchronized void secure() throws IOException {
    release();
    try {
      reserve(number);
    } catch (BindException e) {
      if (fixed) {
        throw e;
      }
      reserve(0);
    }
  }

  public synchronized void release() {
    try {
      if (reservation != null) {
        reservation.close();
        reservation = null;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void reserve(int wanted) throws IOException {
    Socket socket = new Socket();
    reservation = socket;
    try {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(InetAddress.getByName(host), wanted));
    } catch (IOException e) {
      release();
      throw e;
    }
    number = socket.getLocalPort();
    try {
      Ports.probe(host, number);
    } catch (BindException e) {
      // As on macOS, where the reservation would keep the child out too.
      release();
    }
  }
}
