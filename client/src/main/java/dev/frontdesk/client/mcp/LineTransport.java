package dev.frontdesk.client.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * One message a line, in and out. The SDK's own transport stops reading for good at the first line
 * that it cannot parse, and does not tell when the input has ended.
 */
final class LineTransport implements McpServerTransportProvider, McpServerTransport {

  private static final int PARSE_ERROR = -32700;

  /** How long the calls that are under way get to finish, once the input has ended. */
  private static final Duration LAST_CALLS = Duration.ofSeconds(30);

  private final McpJsonMapper mapper;
  private final PrintWriter out;
  private @Nullable McpServerSession session;

  LineTransport(McpJsonMapper mapper, PrintWriter out) {
    this.mapper = mapper;
    this.out = out;
  }

  void readAll(BufferedReader in) {
    Phaser underWay = new Phaser(1);
    in.lines()
        .filter(line -> !line.isBlank())
        .flatMap(line -> parse(line).stream())
        .forEach(
            message -> {
              underWay.register();
              requireNonNull(session)
                  .handle(message)
                  .doFinally(end -> underWay.arriveAndDeregister())
                  .subscribe();
            });
    try {
      underWay.awaitAdvanceInterruptibly(
          underWay.arrive(), LAST_CALLS.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException e) {
      // The client has left, so nobody waits for what is left.
    }
  }

  private Optional<McpSchema.JSONRPCMessage> parse(String line) {
    try {
      return Optional.of(McpSchema.deserializeJsonRpcMessage(mapper, line));
    } catch (IOException | RuntimeException e) {
      ObjectNode answer = Json.object().put("jsonrpc", "2.0").putNull("id");
      answer
          .putObject("error")
          .put("code", PARSE_ERROR)
          .put("message", "This line is not one JSON-RPC message.");
      write(answer.toString());
      return Optional.empty();
    }
  }

  private synchronized void write(String line) {
    out.print(line + "\n");
    out.flush();
  }

  @Override
  public void setSessionFactory(McpServerSession.Factory factory) {
    session = factory.create(this);
  }

  @Override
  public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
    return Mono.fromCallable(() -> mapper.writeValueAsString(message)).doOnNext(this::write).then();
  }

  @Override
  public Mono<Void> notifyClients(String method, Object parameters) {
    return requireNonNull(session).sendNotification(method, parameters);
  }

  @Override
  public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
    return mapper.convertValue(data, type);
  }

  @Override
  public List<String> protocolVersions() {
    return McpServerTransportProvider.super.protocolVersions();
  }

  @Override
  public Mono<Void> closeGracefully() {
    return Mono.fromRunnable(this::close);
  }

  @Override
  public void close() {
    out.flush();
  }
}
