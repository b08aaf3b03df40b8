package dev.frontdesk.kit.http;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a multipart form one after the other, and copies none. */
public final class MultipartReader {
  public static final String MEDIA_TYPE = "multipart/form-data";

  private static final int MAX_PARTS = 50;

  /**
   * One field or file.
   *
   * @param content can be read until the next part is asked for
   */
  public record Part(String name, @Nullable String contentType, InputStream content) {}

  private final MimeTokenStream tokens =
      new MimeTokenStream(MimeConfig.custom().setStrictParsing(true).build());
  private int count;

  public MultipartReader(String contentType, byte[] body) {
    tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
    tokens.parseHeadless(new ByteArrayInputStream(body), contentType);
  }

  /**
   * The next part, or null after the last.
   *
   * @throws IOException if the body is cut short, or does not fit its boundary
   */
  public @Nullable Part next() throws IOException {
    String name = "";
    String contentType = null;
    for (EntityState state = advance(); state != EntityState.T_END_OF_STREAM; state = advance()) {
      if (state == EntityState.T_BODY) {
        if (++count > MAX_PARTS) {
          throw Problems.MALFORMED_REQUEST.because(
              Messages.get("kit.multipart-reader.too-many-parts", MAX_PARTS));
        }
        return new Part(name, contentType, tokens.getInputStream());
      }
      if (state == EntityState.T_FIELD) {
        Field header = tokens.getField();
        if (header.getName().equalsIgnoreCase("Content-Disposition")) {
          name = nameIn(header.getBody());
        } else if (header.getName().equalsIgnoreCase("Content-Type")) {
          contentType = header.getBody();
        }
      }
    }
    return null;
  }

  private EntityState advance() throws IOException {
    try {
      return tokens.next();
    } catch (MimeException e) {
      throw new IOException(e);
    }
  }

  private static String nameIn(String disposition) {
    return RawFieldParser.DEFAULT
        .parseRawBody(new RawField("Content-Disposition", disposition))
        .getParams()
        .stream()
        .filter(parameter -> parameter.getName().equalsIgnoreCase("name"))
        .map(parameter -> requireNonNullElse(parameter.getValue(), ""))
        .findFirst()
        .orElse("");
  }
}
