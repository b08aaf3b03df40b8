package dev.frontdesk.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.client.FrontdeskClient;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One HTTP/1 connection, for what a well-behaved client would not do: stall, or break off. */
public final class RawConnection implements AutoCloseable {
  private static final int SMALL_WINDOW_BYTES = 8 * 1024;

  private final Socket socket = new Socket();
  private final InputStream in;

  public RawConnection(URI server) {
    try {
      // So that an answer which is not read backs up into the server soon.
      socket.setReceiveBufferSize(SMALL_WINDOW_BYTES);
      socket.setSoTimeout((int) Frontdesk.PATIENCE.toMillis());
      socket.connect(new InetSocketAddress(server.getHost(), server.getPort()));
      in = new BufferedInputStream(socket.getInputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends a request's head, and none of its body. */
  public static RawConnection begin(String method, URI url, List<String> headers) {
    String target = url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    return new RawConnection(url)
        .head(method + " " + (target.isEmpty() ? "/" : target) + " HTTP/1.1", headers);
  }

  public static String bearer(FrontdeskClient caller) {
    return "Authorization: Bearer " + caller.accessToken().orElseThrow();
  }

  public RawConnection head(String requestLine, List<String> headers) {
    StringBuilder head = new StringBuilder(requestLine + "\r\nHost: frontdesk.test\r\n");
    headers.forEach(header -> head.append(header).append("\r\n"));
    return send(head + "\r\n");
  }

  public RawConnection send(String text) {
    try {
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next answer, which may be a 100. Its body is read only if its length is given. */
  public RawAnswer answer() {
    try {
      int status = Integer.parseInt(line().split(" ", 3)[1]);
      Map<String, List<String>> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String line = line(); !line.isEmpty(); line = line()) {
        String[] parts = line.split(":", 2);
        lines.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1].strip());
      }
      HttpHeaders headers = HttpHeaders.of(lines, (name, value) -> true);
      int length = (int) headers.firstValueAsLong("Content-Length").orElse(0);
      return new RawAnswer(status, headers, new String(in.readNBytes(length), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that the server still sends. */
  public InputStream rest() {
    return in;
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String line() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("The server hung up");
      }
      line.write(next);
    }
    return line.toString(UTF_8).strip();
  }
}
