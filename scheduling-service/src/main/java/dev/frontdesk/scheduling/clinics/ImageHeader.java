package dev.frontdesk.scheduling.clinics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * The kind and size of an image, read from its own structure. No pixel is decoded, so a hostile
 * file costs nothing, and the JDK's image libraries, which have no WebP, are not needed.
 */
record ImageHeader(String mediaType, int width, int height) {
  private static final int LONGEST_SIDE = 4000;

  /** Throws {@link InvalidValueException} unless the bytes are a whole PNG, JPEG or WebP. */
  static ImageHeader of(byte[] image) {
    String text = new String(image, ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.wrap(image);
    Optional<ImageHeader> read;
    try {
      if (text.startsWith("\211PNG\r\n\032\n")) {
        read = png(text, bytes);
      } else if (text.startsWith("\377\330\377")) {
        read = jpeg(text, bytes);
      } else if (text.startsWith("RIFF") && text.startsWith("WEBP", 8)) {
        read = webp(text, bytes.order(ByteOrder.LITTLE_ENDIAN));
      } else {
        throw new InvalidValueException(Messages.get("scheduling.logo.not-an-image"));
      }
    } catch (IndexOutOfBoundsException e) {
      read = Optional.empty();
    }
    ImageHeader header =
        read.filter(each -> each.width > 0 && each.height > 0)
            .orElseThrow(
                () -> new InvalidValueException(Messages.get("scheduling.logo.image-damaged")));
    if (Math.max(header.width, header.height) > LONGEST_SIDE) {
      throw new InvalidValueException(
          Messages.get("scheduling.logo.too-many-pixels", LONGEST_SIDE));
    }
    return header;
  }

  private static Optional<ImageHeader> png(String text, ByteBuffer bytes) {
    return Optional.of(new ImageHeader("image/png", bytes.getInt(16), bytes.getInt(20)))
        .filter(
            header ->
                text.startsWith("IHDR", 12) && text.contains("IDAT") && text.contains("IEND"));
  }

  /** Walks the segments up to the one that starts the frame. The end marker must follow. */
  private static Optional<ImageHeader> jpeg(String text, ByteBuffer bytes) {
    int at = 2;
    while (text.charAt(at) == 0xff) {
      char marker = text.charAt(at + 1);
      if (marker >= 0xc0 && marker <= 0xc2) {
        return text.indexOf("\377\331", at) < 0
            ? Optional.empty()
            : Optional.of(
                new ImageHeader("image/jpeg", bytes.getChar(at + 7), bytes.getChar(at + 5)));
      }
      at += marker == 0xff ? 1 : 2 + bytes.getChar(at + 2);
    }
    return Optional.empty();
  }

  private static Optional<ImageHeader> webp(String text, ByteBuffer bytes) {
    if (Integer.toUnsignedLong(bytes.getInt(4)) + 8 > text.length()) {
      return Optional.empty();
    }
    String type = "image/webp";
    return Optional.ofNullable(
        switch (text.substring(12, 16)) {
          case "VP8 " ->
              new ImageHeader(type, bytes.getChar(26) & 0x3fff, bytes.getChar(28) & 0x3fff);
          case "VP8L" ->
              new ImageHeader(
                  type, (bytes.getInt(21) & 0x3fff) + 1, ((bytes.getInt(21) >> 14) & 0x3fff) + 1);
          case "VP8X" ->
              new ImageHeader(
                  type, (bytes.getInt(24) & 0xffffff) + 1, (bytes.getInt(27) & 0xffffff) + 1);
          default -> null;
        });
  }
}
