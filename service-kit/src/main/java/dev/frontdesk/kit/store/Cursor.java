package dev.frontdesk.kit.store;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A place in a list and a way to go from it. It names a position and not a row, so it stays right
 * while rows come and go.
 *
 * @param position the last row seen; absent at either end of the list
 */
public record Cursor(boolean forward, @Nullable Position position) {
  public static final Cursor START = new Cursor(true, null);
  static final Cursor END = new Cursor(false, null);

  private static final int WITH_POSITION = 1 + 3 * Long.BYTES;
  private static final long MAX_MILLIS = Duration.ofDays(400L * 365).toMillis();

  /** Lists are ordered by a time and then by id. Where there is no time, it is the epoch. */
  public record Position(Instant time, UUID id) {}

  String encode() {
    ByteBuffer bytes =
        ByteBuffer.allocate(position == null ? 1 : WITH_POSITION).put((byte) (forward ? 1 : 0));
    if (position != null) {
      bytes
          .putLong(position.time().toEpochMilli())
          .putLong(position.id().getMostSignificantBits())
          .putLong(position.id().getLeastSignificantBits());
    }
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
  }

  static Cursor decode(String text) {
    ByteBuffer bytes;
    try {
      bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(text));
    } catch (IllegalArgumentException e) {
      throw notOurs();
    }
    if (bytes.remaining() != 1 && bytes.remaining() != WITH_POSITION) {
      throw notOurs();
    }
    byte direction = bytes.get();
    long millis = bytes.hasRemaining() ? bytes.getLong() : 0;
    if ((direction != 0 && direction != 1) || millis < -MAX_MILLIS || millis > MAX_MILLIS) {
      throw notOurs();
    }
    return new Cursor(
        direction == 1,
        bytes.hasRemaining()
            ? new Position(Instant.ofEpochMilli(millis), new UUID(bytes.getLong(), bytes.getLong()))
            : null);
  }

  private static InvalidValueException notOurs() {
    return new InvalidValueException(Messages.get("kit.cursor.invalid"));
  }
}
