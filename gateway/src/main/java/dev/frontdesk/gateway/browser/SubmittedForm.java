package dev.frontdesk.gateway.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.gateway.views.PageFields;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.kit.http.MultipartReader;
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
record SubmittedForm(ObjectNode members, @Nullable MultipartForm upload) {
  static boolean isForm(HttpServerRequest request) {
    return isUpload(request) || mediaType(request).equals(BodyParser.FORM_ENCODED);
  }

  static boolean isUpload(HttpServerRequest request) {
    return mediaType(request).equals(MultipartReader.MEDIA_TYPE);
  }

  static SubmittedForm ofFields(byte[] body) {
    return new SubmittedForm(BodyParser.read(BodyParser.FORM_ENCODED, body), null);
  }

  static SubmittedForm ofUpload(String contentType, byte[] body) {
    MultipartForm upload = new MultipartForm(contentType, body);
    return new SubmittedForm(upload.fields(), upload);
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
    if (members.has("slot") && get("repeat").isEmpty()) {
      // A booking step asks for a preview in case it becomes a series. A single visit has none.
      fields.remove("preview");
    }
    return fields;
  }

  ApiAnswer sendTo(PathAndQuery target, VisitorApiClient api) {
    if (upload == null) {
      return api.submit(
          target, Form.JSON, HttpRequest.BodyPublishers.ofByteArray(Json.bytes(fields())));
    }
    PathAndQuery withFields = target;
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
