package dev.frontdesk.acceptance.assistants;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.hypermedia.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** A running {@code frontdesk mcp}, spoken to one line at a time. */
final class Assistant implements AutoCloseable {

  private final Command command;
  private int lines;

  Assistant(Map<String, String> environment, String... options) {
    Map<String, String> all =
        new HashMap<>(Map.of("FRONTDESK_URL", Frontdesk.url().toString(), "LC_ALL", "C"));
    all.putAll(environment);
    command =
        Command.start(
            all, Stream.concat(Stream.of("mcp"), Stream.of(options)).toArray(String[]::new));
    ObjectNode hello = Json.object().put("protocolVersion", "2025-11-25");
    hello.putObject("capabilities");
    hello.putObject("clientInfo").put("name", "test").put("version", "1");
    request("initialize", hello);
    command.answer("", "{\"jsonrpc\": \"2.0\", \"method\": \"notifications/initialized\"}");
  }

  static Assistant of(FrontdeskClient caller, String... options) {
    return new Assistant(Map.of("FRONTDESK_TOKEN", caller.accessToken().orElseThrow()), options);
  }

  /** Sends a line, and gives the one line of JSON that answers it. */
  JsonNode send(String line) {
    command.answer("", line);
    lines++;
    TestClinic.eventually(
        () ->
            assertThat(command.out().chars().filter(sign -> sign == '\n').count())
                .as("%s", command)
                .isEqualTo(lines));
    return Json.stored(command.out().lines().toList().get(lines - 1));
  }

  JsonNode tools() {
    return request("tools/list", Json.object()).path("tools");
  }

  /** The result's data, which has {@code error} exactly if the result is marked as one. */
  JsonNode call(String tool, Map<String, ?> arguments) {
    JsonNode result =
        request(
            "tools/call",
            Json.object()
                .put("name", tool)
                .set("arguments", new ObjectMapper().valueToTree(arguments)));
    JsonNode data = result.path("structuredContent");
    assertThat(Json.stored(result.at("/content/0/text").asText())).isEqualTo(data);
    assertThat(result.path("isError").asBoolean()).isEqualTo(data.has("error"));
    return data;
  }

  JsonNode request(String method, JsonNode parameters) {
    JsonNode answer =
        send(
            Json.object()
                .put("jsonrpc", "2.0")
                .put("id", lines)
                .put("method", method)
                .set("params", parameters)
                .toString());
    assertThat(answer.has("result")).as("%s", answer).isTrue();
    return answer.path("result");
  }

  /** It must end by itself when its input does, having printed nothing but its answers. */
  @Override
  public void close() {
    assertThat(command.type("").exitCode()).isZero();
    assertThat(command.out().lines()).hasSize(lines);
  }
}
