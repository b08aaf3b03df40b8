package dev.frontdesk.kit.transfer;

import io.vertx.core.buffer.Buffer;
import java.util.Optional;

/**
 * A file of any size, as a resource's entity. Each piece is made when the client has taken the one
 * before, so a slow client holds no thread and no database connection.
 */
public interface Download {
  /** The next piece, or nothing after the last. May block, and runs outside any request. */
  Optional<Buffer> next();
}
