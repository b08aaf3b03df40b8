package dev.frontdesk.client.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.frontdesk.client.CodeRequest;
import dev.frontdesk.client.TokenEndpoint;
import dev.frontdesk.client.Tokens;
import dev.frontdesk.hypermedia.formats.BodyParser;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Signs in through the person's browser, which comes back to a port on loopback, as RFC 8252
 * describes.
 */
final class BrowserSignIn {

  private static final String CALLBACK = "/callback";
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private BrowserSignIn() {}

  static Tokens run(TokenEndpoint endpoint, Terminal terminal, boolean openBrowser) {
    HttpServer listener = listen();
    try {
      String host =
          listener.getAddress().getAddress() instanceof Inet4Address ? "127.0.0.1" : "[::1]";
      CodeRequest request =
          endpoint.authorize(
              URI.create("http://" + host + ":" + listener.getAddress().getPort() + CALLBACK));
      CompletableFuture<JsonNode> callback = new CompletableFuture<>();
      listener.createContext(CALLBACK, exchange -> receive(exchange, request, callback));
      listener.start();
      terminal.say("Sign in with a browser on this computer, at:");
      terminal.say(request.url().toString());
      if (openBrowser) {
        open(request.url(), terminal);
      }
      return request.redeem(callback.get(PATIENCE.toSeconds(), TimeUnit.SECONDS));
    } catch (TimeoutException | ExecutionException e) {
      throw new CommandFailure(
          ExitCode.NOT_SIGNED_IN, "Nobody signed in within " + PATIENCE.toMinutes() + " minutes.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandFailure(ExitCode.NOT_SIGNED_IN, "The sign-in was interrupted.");
    } finally {
      listener.stop(0);
    }
  }

  private static HttpServer listen() {
    try {
      return HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new CommandFailure(
          ExitCode.UNAVAILABLE, "Cannot listen on loopback for the browser: " + e.getMessage());
    }
  }

  private static void receive(
      HttpExchange exchange, CodeRequest request, CompletableFuture<JsonNode> callback)
      throws IOException {
    JsonNode query = BodyParser.query(exchange.getRequestURI().getRawQuery());
    boolean ours = request.isAnsweredBy(query);
    try (exchange) {
      byte[] text =
          (ours
                  ? "You can close this tab and go back to the terminal."
                  : "This is not the sign-in that the terminal is waiting for.")
              .getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain;charset=UTF-8");
      exchange.sendResponseHeaders(ours ? 200 : 400, text.length);
      exchange.getResponseBody().write(text);
    } finally {
      if (ours) {
        callback.complete(query);
      }
    }
  }

  private static void open(URI url, Terminal terminal) {
    String opener = System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open";
    try {
      new ProcessBuilder(opener, url.toString())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.say("No browser could be started, so open that address yourself.");
    }
  }
}
