package dev.frontdesk.gateway.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.gateway.api.Address;
import dev.frontdesk.gateway.api.Answer;
import dev.frontdesk.gateway.api.Api;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.Bodies;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.kit.resource.Operation;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A form as a browser submitted it.
 *
 * @param members the API's fields, and those that the page added, whose names start with an
 *     underscore
 */
record Posted(ObjectNode members, @Nullable Buffer file) {
  private static final String MULTIPART = "multipart/form-data";
  private static final int MEBIBYTE = 1 << 20;

  static boolean isForm(HttpServerRequest request) {
    return Set.of(MULTIPART, Bodies.FORM_ENCODED).contains(mediaType(request));
  }

  static Future<Posted> read(HttpServerRequest request) {
    boolean upload = mediaType(request).equals(MULTIPART);
    int limit = upload ? Operation.MAX_UPLOAD_BYTES : Operation.MAX_BODY_BYTES;
    Buffer content = Buffer.buffer();
    Promise<Void> whole = Promise.promise();
    if (request.isEnded()) {
      return Future.succeededFuture(new Posted(Json.object(), null));
    }
    if (upload) {
      request
          .setExpectMultipart(true)
          .uploadHandler(
              file ->
                  file.handler(
                      chunk -> {
                        if (!whole.future().isComplete()) {
                          content.appendBuffer(chunk);
                        }
                      }));
    }
    request.handler(
        chunk -> {
          if (request.bytesRead() > limit + MEBIBYTE) {
            whole.tryFail(Problems.TOO_LARGE.because("Send at most " + limit / MEBIBYTE + " MiB."));
          } else if (!upload) {
            content.appendBuffer(chunk);
          }
        });
    request.exceptionHandler(
        failure ->
            whole.tryFail(
                Problems.MALFORMED_REQUEST.because(
                    "The form did not arrive whole. Send it again.")));
    request.endHandler(whole::tryComplete).resume();
    return whole
        .future()
        .map(
            end -> {
              if (!upload) {
                return new Posted(Bodies.read(Bodies.FORM_ENCODED, content.getBytes()), null);
              }
              ObjectNode members = Json.object();
              request
                  .formAttributes()
                  .forEach(member -> members.put(member.getKey(), member.getValue()));
              return new Posted(members, content);
            });
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(members.path(name).textValue()).filter(text -> !text.isEmpty());
  }

  /** The fields as the API takes them. */
  ObjectNode fields() {
    ObjectNode fields = Json.object();
    members.forEachEntry(
        (name, value) -> {
          if (name.startsWith(PageFields.UNTICKED)) {
            fields.putIfAbsent(name.substring(PageFields.UNTICKED.length()), value);
          } else if (!name.startsWith("_")) {
            Optional<String> time =
                get(PageFields.TIME + name).filter(given -> !value.asText().isEmpty());
            fields.set(
                name,
                time.isPresent() ? TextNode.valueOf(value.asText() + "T" + time.get()) : value);
          }
        });
    return fields;
  }

  Answer sendTo(Address target, Api api) {
    if (file == null) {
      return api.post(target, Form.JSON, Json.bytes(fields()));
    }
    Address withFields = target;
    for (Map.Entry<String, JsonNode> field : fields().properties()) {
      withFields =
          withFields.with(URLEncoder.encode(field.getKey(), UTF_8), field.getValue().asText());
    }
    return api.post(withFields, Operation.CSV, file.getBytes());
  }

  private static String mediaType(HttpServerRequest request) {
    return MediaRange.parse(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), ""))
        .name();
  }
}
