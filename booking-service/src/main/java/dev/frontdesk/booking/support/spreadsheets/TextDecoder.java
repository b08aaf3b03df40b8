package dev.frontdesk.booking.support.spreadsheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes and the encoding that they are in. It is decoded anew for each reading, and never
 * held as one string.
 */
final class TextDecoder {
  /** Stands for bytes that the encoding has no character for. No real text holds it. */
  static final char UNDECODABLE = '\uFFFF';

  static final String WESTERN = "windows-1252";

  private static final int SAMPLE_BYTES = 4096;

  /** UTF-32's marks come first, because one of them begins as UTF-16's does. */
  private static final List<Mark> MARKS =
      List.of(
          new Mark("fffe0000", "UTF-32LE"),
          new Mark("0000feff", "UTF-32BE"),
          new Mark("efbbbf", "UTF-8"),
          new Mark("fffe", "UTF-16LE"),
          new Mark("feff", "UTF-16BE"));

  /**
   * HTTP clients declare these charsets for any file, so they say nothing about its real encoding.
   */
  private static final Set<Charset> DEFAULT_LABELS = Set.of(UTF_8, ISO_8859_1, US_ASCII);

  private final byte[] bytes;
  private final int start;
  private final Charset charset;

  private record Mark(String hex, String charset) {}

  private TextDecoder(byte[] bytes, int start, Charset charset) {
    this.bytes = bytes;
    this.start = start;
    this.charset = charset;
  }

  /** A byte-order mark wins over what was declared. */
  static TextDecoder of(byte[] bytes, @Nullable Charset declared) {
    String opening = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));

    for (Mark mark : MARKS) {
      if (opening.startsWith(mark.hex())) {
        return new TextDecoder(bytes, mark.hex().length() / 2, Charset.forName(mark.charset()));
      }
    }
    return new TextDecoder(
        bytes, 0, declared == null || DEFAULT_LABELS.contains(declared) ? detect(bytes) : declared);
  }

  Charset charset() {
    return charset;
  }

  /** The first characters, without the spaces before them. */
  String opening() {
    return new String(bytes, start, Math.min(SAMPLE_BYTES, bytes.length - start), charset)
        .stripLeading();
  }

  Reader reader() {
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, start, bytes.length - start),
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE)));
  }

  private static Charset detect(byte[] bytes) {
    int sample = Math.min(SAMPLE_BYTES, bytes.length);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // In UTF-16, one byte of each digit, separator and Latin letter is zero.
    if (zeros[0] + zeros[1] > sample / 8) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    return isMostlyUtf8(bytes) ? UTF_8 : Charset.forName(WESTERN);
  }

  /** A few broken bytes must cost their own rows, and not garble every other accent in the file. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    int balance = 0;
    char[] piece = new char[SAMPLE_BYTES];
    try (Reader reader = new TextDecoder(bytes, 0, UTF_8).reader()) {
      for (int count = reader.read(piece); count >= 0; count = reader.read(piece)) {
        for (int i = 0; i < count; i++) {
          if (piece[i] > Byte.MAX_VALUE) {
            balance += piece[i] == UNDECODABLE ? -1 : 1;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return balance >= 0;
  }
}
