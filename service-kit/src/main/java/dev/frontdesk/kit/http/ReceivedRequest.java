package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.kit.directory.Urls;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A request as {@link RequestPreprocessor} took it in.
 *
 * @param method the method meant, which a browser may have sent as a POST
 */
record ReceivedRequest(
    String method,
    Urls urls,
    @Nullable String accept,
    @Nullable String contentType,
    ObjectNode query,
    ByteBuffer body) {
  static final String KEY = ReceivedRequest.class.getName();
}
