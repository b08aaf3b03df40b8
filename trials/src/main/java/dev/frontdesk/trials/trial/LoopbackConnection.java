package dev.frontdesk.trials.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.Format;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;

/**
 * One connection to a port on loopback, for one thread. It never retries, and costs little, since
 * it shares the cores with what it measures.
 */
public final class LoopbackConnection implements AutoCloseable {
  /** What a browser accepts when it opens a page. */
  public static final String PAGE = "text/html,application/xhtml+xml";

  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private final int port;
  private @Nullable DefaultBHttpClientConnection connection;

  public LoopbackConnection(URI server) {
    this.port = server.getPort();
  }

  /** The part of a URL that a request names. */
  public static String path(String url) {
    return url.replaceFirst("^https?://[^/]+", "").replaceFirst("\\{.*", "");
  }

  public HttpAnswer get(String path, String authorization) throws IOException {
    return send(new BasicClassicHttpRequest("GET", null, null, path), authorization);
  }

  /** Asks for a page, as a browser with these cookies does. */
  public HttpAnswer open(String path, String cookies) throws IOException {
    ClassicHttpRequest request = new BasicClassicHttpRequest("GET", null, null, path);
    request.addHeader("Accept", PAGE);
    request.addHeader("Cookie", cookies);
    return send(request);
  }

  public HttpAnswer post(String path, String authorization, ObjectNode fields) throws IOException {
    byte[] body = Json.bytes(fields);
    ClassicHttpRequest request = new BasicClassicHttpRequest("POST", null, null, path);
    request.addHeader("Content-Type", Form.JSON);
    request.addHeader("Content-Length", body.length);
    request.setEntity(new ByteArrayEntity(body, null));
    return send(request, authorization);
  }

  private HttpAnswer send(ClassicHttpRequest request, String authorization) throws IOException {
    request.addHeader("Accept", Format.HAL_FORMS.mediaType());
    request.addHeader("Authorization", authorization);
    return send(request);
  }

  private HttpAnswer send(ClassicHttpRequest request) throws IOException {
    request.addHeader("Host", "localhost:" + port);
    try {
      DefaultBHttpClientConnection open = connected();
      open.sendRequestHeader(request);
      open.sendRequestEntity(request);
      open.flush();
      ClassicHttpResponse response = open.receiveResponseHeader();
      if (response == null) {
        throw new IOException("The connection ended without an answer.");
      }
      open.receiveResponseEntity(response);
      HttpAnswer answer =
          new HttpAnswer(
              response.getCode(), new String(EntityUtils.toByteArray(response.getEntity()), UTF_8));
      Header ending = response.getFirstHeader("Connection");
      if (ending != null && ending.getValue().equalsIgnoreCase("close")) {
        close();
      }
      return answer;
    } catch (IOException | HttpException e) {
      close();
      throw new IOException("No answer from port " + port + ": " + e.getMessage(), e);
    }
  }

  private DefaultBHttpClientConnection connected() throws IOException {
    if (connection == null) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout((int) TIMEOUT.toMillis());
      connection = new DefaultBHttpClientConnection(Http1Config.DEFAULT);
      connection.bind(socket);
    }
    return connection;
  }

  /** The next request opens a new connection. */
  @Override
  public void close() {
    if (connection != null) {
      connection.close(CloseMode.GRACEFUL);
      connection = null;
    }
  }
}
