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
import dev.frontdesk.hypermedia.formats.Bodies;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.kit.http.FormParts;
import dev.frontdesk.kit.resource.Operation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A form as a browser submitted it.
 *
 * @param members the API's fields, and those that the page added, whose names start with an
 *     underscore
 */
record Posted(ObjectNode members, @Nullable Multipart upload) {
  static boolean isForm(HttpServerRequest request) {
    return isUpload(request) || mediaType(request).equals(Bodies.FORM_ENCODED);
  }

  static boolean isUpload(HttpServerRequest request) {
    return mediaType(request).equals(FormParts.MEDIA_TYPE);
  }

  static Posted ofFields(byte[] body) {
    return new Posted(Bodies.read(Bodies.FORM_ENCODED, body), null);
  }

  static Posted ofUpload(String contentType, byte[] body) {
    Multipart upload = new Multipart(contentType, body);
    return new Posted(upload.fields(), upload);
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
    if (upload == null) {
      return api.submit(
          target, Form.JSON, HttpRequest.BodyPublishers.ofByteArray(Json.bytes(fields())));
    }
    Address withFields = target;
    for (Map.Entry<String, JsonNode> field : fields().properties()) {
      withFields =
          withFields.with(URLEncoder.encode(field.getKey(), UTF_8), field.getValue().asText());
    }
    return api.submit(withFields, Operation.CSV, upload.file());
  }

  private static String mediaType(HttpServerRequest request) {
    return MediaRange.parse(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), ""))
        .name();
  }
}
