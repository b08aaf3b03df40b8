package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Operation;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses requests that do not fit their operation's description, so that no endpoint has to repeat
 * these checks.
 */
final class RequestChecks {
  private RequestChecks() {}

  /** A body of such a type would be parsed, which at the size of a file takes too much memory. */
  static void checkFileType(Operation operation, @Nullable String contentType) {
    if (operation.takesFile()
        && !operation.takesImage()
        && contentType != null
        && BodyParser.MEDIA_TYPES.contains(MediaRange.parse(contentType).name())) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("kit.request-checks.wrong-file-type"));
    }
  }

  static void check(Operation operation, HttpServerRequest request, ObjectNode query) {
    String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
    if (operation.body() != null && encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("kit.request-checks.content-encoding"));
    }
    if (operation.answer().types().isEmpty()) {
      return;
    }
    if (!operation.method().equals("GET")) {
      // Refused before the write, which may have effects that no transaction undoes.
      DocumentReplies.negotiate(request.getHeader(HttpHeaders.ACCEPT));
    } else if (!operation.query().contains(CollectionType.EMBED)
        && Stream.of("embed", "include").anyMatch(name -> !query.path(name).asText().isBlank())) {
      throw Problems.INVALID_QUERY.at(
          CollectionType.EMBED.name(), Messages.get("kit.request-checks.nothing-to-embed"));
    }
  }
}
